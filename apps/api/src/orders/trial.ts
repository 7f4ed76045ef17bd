import { InputError, quote, type Warning } from '@offcut/model';
import { materialLabel } from '@offcut/planning';
import type { Tenant } from '../access/tenant.ts';
import { refusalOf } from '../drawings/wording.ts';
import type { Basis } from './basis.ts';
import { askingOfLeft, factsOf, type LeftOrder } from './plan-order.ts';
import { remembered } from './remembered.ts';
import type { Trial } from './trial.task.ts';

const subjectOf = ({ material }: LeftOrder): string => `The estimate for ${quote(materialLabel(material))}`;

function basisOf(
  left: LeftOrder,
  { job, layout, lines, prices, purchases }: Trial,
  refusal?: Warning,
): Basis {
  return {
    ...{ facts: [factsOf(left), Boolean(layout)], material: left.material, items: left.supplied.items },
    ...{ prices, estimate: { purchases, refusal } },
    lines: lines.map((line) => ({ ...line, ordered: left.ordered[line.id] })),
    documents: async () => ({ job, layout }),
  };
}

/** Its copies as they are asked for, on no layout. */
export async function untriedOf({ run }: Tenant, left: LeftOrder, refusal?: Warning): Promise<Basis> {
  const asked = await run(subjectOf(left), 'untried', askingOfLeft(left, {}), left.supplied.items);
  return basisOf(left, asked, refusal);
}

/** Lines that make no valid job are still there, with the reason and no price. */
export async function trialOf(tenant: Tenant, left: LeftOrder): Promise<Basis> {
  const work = () => tenant.run(subjectOf(left), 'tryLines', askingOfLeft(left, {}), left.supplied.items);
  try {
    return basisOf(left, await remembered(tenant, ['trial', ...factsOf(left)], work));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return untriedOf(tenant, left, refusalOf(error));
  }
}

export const needsNoTrial = (tenant: Tenant, left: LeftOrder): Promise<boolean> =>
  remembered(tenant, ['ample', ...factsOf(left)], () =>
    tenant.run(subjectOf(left), 'isSureToFit', askingOfLeft(left, {}), left.supplied.items),
  );
