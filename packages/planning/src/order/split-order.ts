import { missingCopies, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { materialLabel } from '../materials/label.ts';
import { isAmple } from '../rack/ample.ts';
import type { Rack } from '../rack/rack.ts';
import { stockedFrom } from '../rack/supply.ts';
import { groupByMaterial, type MaterialGroup } from './by-material.ts';
import { type JobParts, jobPartsOf } from './job-parts.ts';
import type { Nest, Unstocked } from './nest.ts';
import type { Order } from './order.ts';
import type { Nester } from './purchases.ts';

interface Distances {
  readonly spacing?: number;
  readonly margin?: number;
}

/** `spacing` and `margin` hold for every material, whatever its own. */
export interface SplitOptions extends Distances {
  /** For a material that has none of its own. */
  readonly usual?: Distances;
}

export interface OrderPlan {
  readonly nests: readonly Nest[];
  readonly unstocked: readonly Unstocked[];
  readonly warnings: readonly Warning[];
}

/** A material's job in two forms. Going by due dates costs material, so it is only for stock that runs short. */
interface Forms {
  readonly plain: Nest;
  /** Absent where the dates are all alike, or the stock is sure to do. */
  readonly byDue?: Nest;
}

function formsOf(
  { material, lines, items }: MaterialGroup,
  order: Order,
  options: SplitOptions,
  warnings: Warning[],
): Forms {
  const distance = (key: keyof Distances): number =>
    options[key] ?? material?.[key] ?? options.usual?.[key] ?? 0;
  const [spacing, margin] = [distance('spacing'), distance('margin')];
  const terms = { hasGrain: Boolean(material?.grain), bundles: order.bundles ?? [] };
  const merged = jobPartsOf(lines, { ...terms, goesByDue: false });
  const { supply, sizes, passedOver } = stockedFrom(items, material, { parts: merged.parts, margin });
  if (passedOver.length > 0) {
    const [used, others] = [supply, passedOver].map((some) => some.map(({ stock }) => stock.id));
    warnings.push(warning('roll-alone', { material: materialLabel(material), used, others }));
  }
  const stock = supply.map((each) => each.stock);
  const nestOf = ({ parts, bundles, lines: held }: JobParts): Nest => ({
    material,
    lines: held,
    job: { version: 1, parts, stock, spacing, margin, ...(bundles.length > 0 && { bundles }) },
    prices: supply.map(({ stock: { id }, itemId, priceCents }) => ({ id, itemId, priceCents })),
    sizes,
  });
  const plain = nestOf(merged);
  if (stock.length === 0 || lines.every(({ due }) => due === lines[0].due) || isAmple(plain.job))
    return { plain };
  return { plain, byDue: nestOf(jobPartsOf(lines, { ...terms, goesByDue: true })) };
}

function split(
  order: Order,
  rack: Rack,
  options: SplitOptions,
): Omit<OrderPlan, 'nests'> & { forms: Forms[] } {
  const wanted = order.lines.filter(({ part }) => part.quantity > 0);
  const { groups, stocked, ...grouping } = groupByMaterial(wanted, rack);
  const [forms, unstocked]: [Forms[], Unstocked[]] = [[], []];
  const warnings = [...grouping.warnings];
  for (const group of groups) {
    const both = formsOf(group, order, options, warnings);
    const { material, lines, sizes, job } = both.plain;
    if (job.stock.length > 0) {
      forms.push(both);
      continue;
    }
    const isKnown = group.items.length > 0;
    const near = (material && !isKnown ? stocked.near(material) : []).map(({ name, thickness }) => ({
      name,
      thickness,
    }));
    unstocked.push({ material, lines, sizes, job, near });
    const copies = lines.reduce((sum, { quantity }) => sum + quantity, 0);
    const named = {
      material: materialLabel(material),
      copies,
      near: near.map((each) => materialLabel(each)),
    };
    warnings.push(
      warning('material-unstocked', {
        kind: isKnown ? 'used-up' : material ? 'unknown' : 'unnamed',
        ...named,
      }),
    );
  }
  return { forms, unstocked, warnings };
}

/**
 * One job for each material and thickness, on that material's stock alone. Lines that ask for nothing are dropped.
 * Wherever the stock might run short, the earliest due have priority.
 */
export function splitOrder(order: Order, rack: Rack, options: SplitOptions = {}): OrderPlan {
  const { forms, ...rest } = split(order, rack, options);
  return { ...rest, nests: forms.map(({ plain, byDue }) => byDue ?? plain) };
}

/** `splitOrder`, with a trial where the stock is in doubt: if that places every part, the due dates play no part. */
export async function planOrder(
  order: Order,
  rack: Rack,
  estimate: Nester,
  options: SplitOptions = {},
): Promise<OrderPlan> {
  const { forms, ...rest } = split(order, rack, options);
  const nests: Nest[] = [];
  for (const { plain, byDue } of forms)
    nests.push(byDue && missingCopies(plain.job, await estimate(plain.job)) > 0 ? byDue : plain);
  return { ...rest, nests };
}
