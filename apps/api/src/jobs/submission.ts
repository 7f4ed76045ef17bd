import type { Submission } from '@offcut/queue';
import type { Context } from '../access/context.ts';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, invalid, oneLine } from '../graphql/checks.ts';
import type { InputBuilder } from '../graphql/mutation.ts';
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
  { seconds, fanOut, seed, strategy }: Pick<Settings, 'seconds' | 'fanOut' | 'seed' | 'strategy'>,
  { name, idempotencyKey }: { name?: string | null; idempotencyKey?: string | null },
): Submission {
  return {
    ...{ organizationId, projectId, job, origins, start, seconds, fanOut, seed },
    strategy: strategy || undefined,
    name: checkName(name || undefined),
    idempotencyKey: checkKey(idempotencyKey),
    createdById: actor.user?.id,
    apiKeyId: actor.apiKey?.id,
  };
}

export async function submit(
  { services }: Context,
  tenant: Tenant,
  submissions: readonly Submission[],
): Promise<Rows['job'][]> {
  const results = await services.queue.submitAll(submissions);
  for (const { job, repeated } of results)
    if (!repeated) await tenant.audit('job.submit', job.id, { quoteCents: job.quoteCents });
  return results.map(({ job }) => job);
}
