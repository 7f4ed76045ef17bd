import type { Submission } from '@offcut/jobs';
import { describeStrategies, refusalOf } from '@offcut/solver';
import type { Context } from '../access/context.ts';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { InputBuilder } from '../graphql/mutation.ts';
import { checkName, invalid, oneLine } from '../input/checks.ts';
import type { Settings } from '../projects/project-settings.ts';
import type { Prepared } from './prepare.task.ts';

export const keyInput = (t: InputBuilder) => ({
  idempotencyKey: t.string({
    description: 'A repeat with the same key returns the first result, and costs nothing.',
  }),
});

export function checkKey(key: string | null | undefined): string | undefined {
  if (key && (key.length > 200 || oneLine(key) !== key.trim()))
    throw invalid('idempotencyKey', 'Give a key of at most 200 printable characters.');
  return key || undefined;
}

export function submissionOf(
  { actor }: Context,
  { organizationId, id: projectId }: Rows['project'],
  { job, origins, start }: Prepared,
  { seconds, fanOut, seed, strategy, strategyOptions, polish }: Omit<Settings, 'spacing' | 'margin' | 'fill'>,
  { name, idempotencyKey }: { name?: string | null; idempotencyKey?: string | null },
): Submission {
  return {
    ...{ organizationId, projectId, job, origins, start, seconds, fanOut, seed, strategyOptions, polish },
    strategy: strategy || undefined,
    name: checkName(name || undefined),
    idempotencyKey: checkKey(idempotencyKey),
    createdById: actor.user?.id,
    apiKeyId: actor.apiKey?.id,
  };
}

/** Refuses, before anything is reserved, what the strategy cannot do or would be paid for in vain. */
async function checkFit({ job, strategy, polish, start, fanOut }: Submission): Promise<void> {
  if (!strategy) return;
  const refusal = await refusalOf(job, strategy, Boolean(start));
  if (refusal) throw invalid('strategy', refusal);
  if ((fanOut ?? 1) === 1 || polish) return;
  if ((await describeStrategies()).some(({ name, seeded }) => name === strategy && !seeded))
    throw invalid(
      'fanOut',
      `The strategy ${strategy} gives the same layout on every worker. Use one worker.`,
    );
}

export async function submit(
  { services }: Context,
  tenant: Tenant,
  submissions: readonly Submission[],
): Promise<Rows['job'][]> {
  for (const submission of submissions) await checkFit(submission);
  await tenant.confirmAccess();
  const results = await services.queue.submitAll(submissions);
  for (const { job, repeated } of results)
    if (!repeated) await tenant.audit('job.submit', job.id, { quoteCents: job.quoteCents });
  return results.map(({ job }) => job);
}
