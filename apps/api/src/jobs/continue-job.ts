import { readJson } from '@offcut/db';
import { describeStrategies } from '@offcut/solver';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { about, type Optional } from '../input/checks.ts';
import { documentsOf } from '../layouts/documents.ts';
import { checkSettings } from '../projects/project-settings.ts';
import { checkChoice, DEFAULT_CHOICE } from '../strategies/choice.ts';
import { storedOrigins } from './job-input.ts';
import { onFreeStock } from './others-stock.ts';
import type { Pin } from './prepare.task.ts';
import { askedOf } from './repeats.ts';
import { type SubmitInput, submissionOf, submit } from './submission.ts';

export async function continueJob(
  tenant: Tenant,
  row: Rows['layout'],
  input: SubmitInput & Optional<{ pins: readonly Pin[]; sheets: unknown }>,
): Promise<Rows['job']> {
  const before = await tenant.load.parent('job', row.jobId);
  const { job, layout } = await documentsOf(tenant, row);
  const edit = input.sheets
    ? await about('sheets', tenant.run('The layout', 'checkEdit', job, layout, input.sheets))
    : undefined;
  const pinned =
    input.pins || edit
      ? await about('pins', tenant.run('The layout', 'pinJob', job, edit?.sent ?? layout, input.pins ?? []))
      : { job, start: layout };
  const origins = await storedOrigins(tenant, row.jobId);
  const prepared = {
    job: await onFreeStock(tenant, before, pinned.job, pinned.start, origins),
    start: edit?.faults.length ? undefined : pinned.start,
    origins,
  };
  const own = (await describeStrategies()).find(
    ({ name, continues }) => continues && name === before.strategy,
  );
  const kept = own && { strategy: own.name, strategyOptions: readJson('Job.strategyOptions', before) };
  const settings = {
    ...{
      seconds: Math.ceil(before.seconds),
      fanOut: before.fanOut,
      seed: (before.seed + 1) % 2 ** 31,
    },
    ...checkSettings(tenant.services, input),
    ...(await checkChoice(tenant.services, input, { ...DEFAULT_CHOICE, ...kept })),
  };
  const submission = {
    ...submissionOf(tenant, prepared, settings, input.name),
    startLayoutId: prepared.start && row.id,
  };
  return submit(tenant, before.projectId, submission, askedOf(input));
}
