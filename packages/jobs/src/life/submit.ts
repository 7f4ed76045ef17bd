import { priceOf, reserve } from '@offcut/billing';
import { asJson, type Job, lockOrganization, type Transaction } from '@offcut/db';
import { Refusal, type Settings } from '@offcut/runtime';
import { publish } from '../progress/messages.ts';
import { fingerprint, type Submission, type Submitted } from './submission.ts';

async function earlierJob(
  tx: Transaction,
  key: Submission['idempotencyKey'],
  hash: string,
): Promise<Job | null> {
  const job = key ? await tx.job.findFirst({ where: { idempotencyKey: key } }) : null;
  if (!job || job.requestHash === hash) return job;
  const message = 'This key was used for a different job. Give each job a key of its own.';
  throw new Refusal('IDEMPOTENCY_CONFLICT', message, 'idempotencyKey');
}

async function startOf(tx: Transaction, { start, startLayoutId }: Submission): Promise<object | undefined> {
  if (start || !startLayoutId) return start ?? undefined;
  const layout = await tx.layout.findUnique({ where: { id: startLayoutId }, select: { document: true } });
  if (!layout) throw new Refusal('NOT_FOUND', 'There is no such layout.', 'startLayoutId');
  return layout.document as object;
}

async function checkRoom(tx: Transaction, { projectId }: Submission, { limits }: Settings): Promise<void> {
  if ((await tx.project.count({ where: { id: projectId } })) === 0)
    throw new Refusal('NOT_FOUND', 'There is no such project.', 'projectId');
  if ((await tx.job.count({ where: { status: 'QUEUED' } })) >= limits.waitingJobs) {
    const message = `${limits.waitingJobs} jobs are waiting already. Let some start, or cancel some.`;
    throw new Refusal('TOO_MANY_JOBS', message);
  }
}

/** Freezes the input, prices the job and reserves the quote: all of it or none. */
export async function submit(
  tx: Transaction,
  submission: Submission,
  settings: Settings,
): Promise<Submitted> {
  const { organizationId, projectId, seconds, name, startLayoutId, sweepId, createdById, apiKeyId } =
    submission;
  const requestHash = fingerprint(submission);
  await lockOrganization(tx, organizationId);
  const earlier = await earlierJob(tx, submission.idempotencyKey, requestHash);
  if (earlier) return { job: earlier, repeated: true };
  await checkRoom(tx, submission, settings);

  const { currency, ...prices } = settings.prices;
  const fanOut = submission.fanOut ?? 1;
  const job = await tx.job.create({
    data: {
      ...{ organizationId, projectId, sweepId, name, createdById, apiKeyId, requestHash },
      ...{ seconds, fanOut, startLayoutId, ...prices },
      seed: submission.seed ?? 1,
      strategy: submission.strategy || null,
      strategyOptions: asJson(submission.strategyOptions ?? {}),
      polish: submission.polish,
      comparisonId: submission.comparisonId,
      idempotencyKey: submission.idempotencyKey || null,
      quoteCents: priceOf(prices, seconds * fanOut),
    },
  });
  await reserve(tx, job, currency);

  const parent = { organizationId, jobId: job.id };
  const start = await startOf(tx, submission);
  await tx.jobInput.createMany({
    data: {
      ...parent,
      document: asJson(submission.job),
      start: start && asJson(start),
      origins: submission.origins ? asJson(submission.origins) : undefined,
    },
  });
  await tx.jobRun.createMany({ data: Array.from({ length: fanOut }, (_, lane) => ({ ...parent, lane })) });
  await publish(tx, job);
  return { job, repeated: false };
}
