import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkRange, invalid } from '../input/checks.ts';
import { checkHope, prepareOnStock, type SourceInput } from '../jobs/job-source.ts';
import { oneMaterial } from '../jobs/material-order.ts';
import { orderToRun } from '../jobs/project-order.ts';
import { askedOf, repeatedGroup } from '../jobs/repeats.ts';
import { type SubmitInput, submissionOf } from '../jobs/submission.ts';
import { lengthsOf } from '../organizations/lengths.ts';
import { checkSettings, LONGEST_MM, settingsOf } from '../projects/project-settings.ts';
import { checkChoice } from '../strategies/choice.ts';
import { type Group, MOST_JOBS, submitGroup } from './group.ts';

export async function submitSweep(
  tenant: Tenant,
  project: Rows['project'],
  input: SubmitInput & { readonly widths: readonly number[] } & Pick<
      SourceInput,
      'acceptShort' | 'materialId'
    >,
): Promise<Group> {
  const request = askedOf(input);
  const repeated = await repeatedGroup(tenant, 'SWEEP', request);
  if (repeated) return repeated;
  const widths = [...new Set(input.widths)]
    .map((width) => checkRange('widths', width, 0.01, LONGEST_MM))
    .sort((a, b) => a - b);
  if (widths.length === 0 || widths.length > MOST_JOBS)
    throw invalid('widths', `Give from 1 to ${MOST_JOBS} widths.`);
  const saved = settingsOf(project);
  const choice = await checkChoice(tenant.services, input, saved);
  const asked = { ...checkSettings(tenant.services, input), fill: false };
  const settings = { ...saved, ...asked, ...choice };
  const rollOf = (width: number) => [{ id: 'roll', kind: 'roll', width } as const];
  const library = [{ id: 'roll', priceCents: null }];
  const order = await oneMaterial(
    tenant,
    await orderToRun(tenant, project.id, input.acceptShort),
    input.materialId,
  );
  const widest = { stock: rollOf(widths[widths.length - 1]), library };
  const { job, origins } = await checkHope(tenant, await prepareOnStock(tenant, order, widest, asked));
  const { length } = await lengthsOf(tenant);
  const jobs = widths.map((width) =>
    submissionOf(
      tenant,
      { job: { ...job, stock: rollOf(width) }, origins },
      settings,
      `Roll of ${length(width)}`,
    ),
  );
  return submitGroup(tenant, project, { kind: 'SWEEP', jobs, widths }, request);
}
