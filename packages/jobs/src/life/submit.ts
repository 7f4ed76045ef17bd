import { priceOf, reserve } from '@offcut/billing';
import { type Job, lockOrganization, readJson, type Transaction } from '@offcut/db';
import type { Layout } from '@offcut/model';
import { Refusal, type Settings } from '@offcut/runtime';
import { publish } from '../progress/messages.ts';
import {
  fingerprint,
  type GroupSubmission,
  membersOf,
  type Submission,
  type Submitted,
  type SubmittedGroup,
} from './submission.ts';

function checkRepeat(earlier: readonly Job[], submissions: readonly Submission[]): void {
  if (earlier[0].askedHash === submissions[0].askedHash) return;
  if (earlier.map((job) => job.requestHash).join() === submissions.map(fingerprint).join()) return;
  const message = 'This key was used for a different job. Give each job a key of its own.';
  throw new Refusal('IDEMPOTENCY_CONFLICT', message, 'idempotencyKey');
}

async function startOf(tx: Transaction, { start, startLayoutId }: Submission): Promise<Layout | undefined> {
  if (start || !startLayoutId) return start ?? undefined;
  const layout = await tx.layout.findUnique({
    where: { id: startLayoutId },
    select: { id: true, document: true },
  });
  if (!layout) throw new Refusal('NOT_FOUND', 'There is no such layout.', 'startLayoutId');
  return readJson('Layout.document', layout);
}

async function checkRoom(
  tx: Transaction,
  projectId: string,
  jobs: number,
  { limits }: Settings,
): Promise<void> {
  if ((await tx.project.count({ where: { id: projectId } })) === 0)
    throw new Refusal('NOT_FOUND', 'There is no such project.', 'projectId');
  const waiting = await tx.job.count({ where: { status: 'QUEUED' } });
  if (waiting + jobs <= limits.waitingJobs) return;
  const message =
    waiting < limits.waitingJobs
      ? `There is room for ${limits.waitingJobs - waiting} more to wait, and these are ${jobs} jobs. Ask for fewer, or let some start.`
      : `${limits.waitingJobs} jobs are waiting already. Let some start, or cancel some.`;
  throw new Refusal('TOO_MANY_JOBS', message);
}

/** Prices the jobs, reserves their quotes as one sum and freezes their inputs. */
async function accept(
  tx: Transaction,
  submissions: readonly Submission[],
  { prices: { currency, ...prices } }: Settings,
  groupId?: string,
): Promise<Job[]> {
  const jobs: Job[] = [];
  for (const submission of submissions) {
    const { organizationId, projectId, seconds, name, startLayoutId, createdById, apiKeyId } = submission;
    const fanOut = submission.fanOut ?? 1;
    const data = {
      ...{ organizationId, projectId, groupId, name, createdById, apiKeyId },
      ...{ seconds, fanOut, startLayoutId, ...prices },
      seed: submission.seed ?? 1,
      strategy: submission.strategy || null,
      strategyOptions: submission.strategyOptions ?? {},
      polish: submission.polish,
      idempotencyKey: submission.idempotencyKey || null,
      requestHash: fingerprint(submission),
      askedHash: submission.askedHash,
      quoteCents: priceOf(prices, seconds * fanOut),
    };
    jobs.push(await tx.job.create({ data }));
  }
  await reserve(tx, jobs, currency);

  for (const [index, job] of jobs.entries()) {
    const submission = submissions[index];
    const parent = { organizationId: job.organizationId, jobId: job.id };
    const start = await startOf(tx, submission);
    await tx.jobInput.createMany({
      data: {
        ...parent,
        document: submission.job,
        start,
        origins: submission.origins ?? undefined,
      },
    });
    await tx.jobRun.createMany({
      data: Array.from({ length: job.fanOut }, (_, lane) => ({ ...parent, lane })),
    });
    await publish(tx, job);
  }
  return jobs;
}

export async function submit(
  tx: Transaction,
  submission: Submission,
  settings: Settings,
): Promise<Submitted> {
  const { organizationId, projectId, idempotencyKey } = submission;
  await lockOrganization(tx, organizationId);
  const earlier = idempotencyKey ? await tx.job.findFirst({ where: { idempotencyKey } }) : null;
  if (earlier) {
    checkRepeat([earlier], [submission]);
    return { job: earlier, repeated: true };
  }
  await checkRoom(tx, projectId, 1, settings);
  const [job] = await accept(tx, [submission], settings);
  return { job, repeated: false };
}

/** Each kind of group has keys of its own, apart from those of single jobs. */
export async function submitGroup(
  tx: Transaction,
  submission: GroupSubmission,
  settings: Settings,
): Promise<SubmittedGroup> {
  const { organizationId, projectId, kind, widths = [], refusals = [], materials, unstocked } = submission;
  const idempotencyKey = submission.idempotencyKey || null;
  const members = membersOf(submission);
  await lockOrganization(tx, organizationId);
  const earlier = idempotencyKey && (await tx.jobGroup.findFirst({ where: { kind, idempotencyKey } }));
  if (earlier) {
    const jobs = await tx.job.findMany({ where: { groupId: earlier.id }, orderBy: { id: 'asc' } });
    checkRepeat(jobs, members);
    return { group: earlier, jobs, repeated: true };
  }
  await checkRoom(tx, projectId, members.length, settings);
  const group = await tx.jobGroup.create({
    data: { organizationId, projectId, kind, idempotencyKey, widths, refusals, materials, unstocked },
  });
  return { group, jobs: await accept(tx, members, settings, group.id), repeated: false };
}
