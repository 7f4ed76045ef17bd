import type { Job } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import { refusalOf, strategyNames } from '@offcut/solver';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { given, type Optional } from '../input/checks.ts';
import { prepareOnRack, prepareOnStock } from '../jobs/job-source.ts';
import { oneMaterial } from '../jobs/material-order.ts';
import { orderOf } from '../jobs/project-order.ts';

export type Refused = { readonly strategy: string; readonly reason: string };

/** Each of the strategies that cannot take the job, once, with the solver's reason. */
export async function refusalsOf(job: Job, strategies = strategyNames): Promise<Refused[]> {
  const refusals: Refused[] = [];
  for (const strategy of new Set(strategies)) {
    const reason = await refusalOf(job, strategy);
    if (reason !== undefined) refusals.push({ strategy, reason });
  }
  return refusals;
}

/** Asks about the job that a submission would make of the project. Without parts, stock or a single material there is none. */
export async function projectRefusalsOf(
  tenant: Tenant,
  project: Rows['project'],
  { stock, fill, materialId }: Optional<{ stock: unknown; fill: boolean; materialId: string }>,
): Promise<Refused[] | undefined> {
  try {
    const order = await oneMaterial(tenant, await orderOf(tenant, project.id), materialId);
    const asked = given({ fill });
    const { job } = await (stock
      ? prepareOnStock(tenant, order, { stock }, asked)
      : prepareOnRack(tenant, order, asked));
    return await refusalsOf(job);
  } catch (error) {
    if (error instanceof Refusal && ['NO_PARTS', 'NO_STOCK', 'SEVERAL_MATERIALS'].includes(error.code))
      return undefined;
    throw error;
  }
}
