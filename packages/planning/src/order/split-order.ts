import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { materialLabel } from '../materials/material.ts';
import type { Rack } from '../rack/rack.ts';
import { stockedFrom } from '../rack/supply.ts';
import { groupByMaterial, type MaterialGroup } from './by-material.ts';
import { jobPartsOf } from './job-parts.ts';
import type { Nest, Unstocked } from './nest.ts';
import type { Order } from './order.ts';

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

function nestOf(
  { material, lines, items }: MaterialGroup,
  order: Order,
  options: SplitOptions,
  warnings: Warning[],
): Nest {
  const distance = (key: keyof Distances): number =>
    options[key] ?? material?.[key] ?? options.usual?.[key] ?? 0;
  const [spacing, margin] = [distance('spacing'), distance('margin')];
  const partsOn = (isLimited: boolean): ReturnType<typeof jobPartsOf> =>
    jobPartsOf(lines, { hasGrain: Boolean(material?.grain), isLimited, bundles: order.bundles ?? [] });
  const plain = partsOn(false);
  const { supply, sizes, passedOver } = stockedFrom(items, material, { parts: plain.parts, margin });
  if (passedOver.length > 0) {
    const [used, others] = [supply, passedOver].map((some) => some.map(({ stock }) => stock.id));
    warnings.push(warning('roll-alone', { material: materialLabel(material), used, others }));
  }
  const stock = supply.map((each) => each.stock);
  const { parts, bundles, ...held } = stock.some(({ quantity }) => quantity !== undefined)
    ? partsOn(true)
    : plain;
  return {
    material,
    lines: held.lines,
    job: { version: 1, parts, stock, spacing, margin, ...(bundles.length > 0 && { bundles }) },
    prices: supply.map(({ stock: { id }, itemId, priceCents }) => ({ id, itemId, priceCents })),
    sizes,
  };
}

/** One job for each material and thickness, on that material's stock alone. Lines that ask for nothing are dropped. */
export function splitOrder(order: Order, rack: Rack, options: SplitOptions = {}): OrderPlan {
  const wanted = order.lines.filter(({ part }) => part.quantity > 0);
  const { groups, stocked, ...grouping } = groupByMaterial(wanted, rack);
  const [nests, unstocked]: [Nest[], Unstocked[]] = [[], []];
  const warnings = [...grouping.warnings];
  for (const group of groups) {
    const nest = nestOf(group, order, options, warnings);
    if (nest.job.stock.length > 0) {
      nests.push(nest);
      continue;
    }
    const { material, lines, sizes, job } = nest;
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
  return { nests, unstocked, warnings };
}
