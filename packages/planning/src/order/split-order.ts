import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { materialLabel } from '../materials/label.ts';
import type { Rack } from '../rack/rack.ts';
import { groupByMaterial } from './by-material.ts';
import {
  type Candidate,
  type Chosen,
  candidatesOf,
  likeliest,
  type SplitOptions,
  tried,
} from './candidates.ts';
import type { Nest, Unstocked } from './nest.ts';
import type { Order } from './order.ts';
import type { Nester } from './purchases.ts';

export type { SplitOptions };

export interface OrderPlan {
  readonly nests: readonly Nest[];
  readonly unstocked: readonly Unstocked[];
  readonly warnings: readonly Warning[];
}

interface Split extends Omit<OrderPlan, 'nests'> {
  /** For each material that has stock. */
  readonly candidates: readonly (readonly Candidate[])[];
}

function split(order: Order, rack: Rack, options: SplitOptions): Split {
  const wanted = order.lines.filter(({ part }) => part.quantity > 0);
  const { groups, stocked, ...grouping } = groupByMaterial(wanted, rack);
  const [candidates, unstocked]: [Candidate[][], Unstocked[]] = [[], []];
  const warnings = [...grouping.warnings];
  for (const group of groups) {
    const own = candidatesOf(group, order, options);
    const { material, lines, sizes, job } = own[0].plain;
    if (job.stock.length > 0) {
      candidates.push(own);
      continue;
    }
    const isKnown = group.items.length > 0;
    const near = (material && !isKnown ? stocked.near(material) : []).map(({ name, thickness }) => ({
      name,
      thickness,
    }));
    unstocked.push({ material, lines, sizes, job, near });
    warnings.push(
      warning('material-unstocked', {
        kind: isKnown ? 'used-up' : material ? 'unknown' : 'unnamed',
        material: materialLabel(material),
        copies: lines.reduce((sum, { quantity }) => sum + quantity, 0),
        near: near.map((each) => materialLabel(each)),
      }),
    );
  }
  return { candidates, unstocked, warnings };
}

const planOf = ({ unstocked, warnings }: Split, chosen: readonly Chosen[]): OrderPlan => ({
  nests: chosen.map(({ nest }) => nest),
  unstocked,
  warnings: [...warnings, ...chosen.flatMap((each) => each.warnings)],
});

/** One job for each material and thickness, on that material's stock alone. Lines that ask for nothing are dropped. */
export function splitOrder(order: Order, rack: Rack, options: SplitOptions = {}): OrderPlan {
  const parted = split(order, rack, options);
  return planOf(parted, parted.candidates.map(likeliest));
}

/** `splitOrder`, with trials where it is in doubt whether the stock is enough, or which roll or sheets to take. */
export async function planOrder(
  order: Order,
  rack: Rack,
  estimate: Nester,
  options: SplitOptions = {},
): Promise<OrderPlan> {
  const parted = split(order, rack, options);
  const chosen: Chosen[] = [];
  for (const candidates of parted.candidates) chosen.push(await tried(candidates, estimate));
  return planOf(parted, chosen);
}
