// The jobs that one material's lines can become, and the trial that chooses among them.
import { measureLayout, missingCopies, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { materialLabel } from '../materials/label.ts';
import { stockCents } from '../quote/material-shares.ts';
import { isAmple } from '../rack/ample.ts';
import { supplyChoices } from '../rack/supply.ts';
import type { MaterialGroup } from './by-material.ts';
import { type JobParts, jobPartsOf } from './job-parts.ts';
import type { Nest } from './nest.ts';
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

/** The job on one choice of stock. Going by due dates costs material, so that form is only for stock that runs short. */
export interface Candidate {
  readonly plain: Nest;
  /** Absent where the dates are all alike, or the stock is sure to do. */
  readonly byDue?: Nest;
  readonly warnings: readonly Warning[];
}

/** At least one, and the likeliest first. */
export function candidatesOf(
  { material, lines, items }: MaterialGroup,
  order: Order,
  options: SplitOptions,
): Candidate[] {
  const distance = (key: keyof Distances): number =>
    options[key] ?? material?.[key] ?? options.usual?.[key] ?? 0;
  const [spacing, margin] = [distance('spacing'), distance('margin')];
  const terms = { hasGrain: Boolean(material?.grain), bundles: order.bundles ?? [] };
  const merged = jobPartsOf(lines, { ...terms, goesByDue: false });
  const hasDates = lines.some(({ due }) => due !== lines[0].due);

  return supplyChoices(items, material, { parts: merged.parts, margin }).map(
    ({ supply, sizes, passedOver }) => {
      const stock = supply.map((each) => each.stock);
      const nestOf = ({ parts, bundles, lines: held }: JobParts): Nest => ({
        material,
        lines: held,
        job: { version: 1, parts, stock, spacing, margin, ...(bundles.length > 0 && { bundles }) },
        prices: supply.map(({ stock: { id }, itemId, priceCents }) => ({ id, itemId, priceCents })),
        sizes,
      });
      const plain = nestOf(merged);
      const mayRunShort = hasDates && stock.length > 0 && !isAmple(plain.job);
      const [used, others] = [supply, passedOver].map((some) => some.map((each) => each.stock.id));
      return {
        plain,
        byDue: mayRunShort ? nestOf(jobPartsOf(lines, { ...terms, goesByDue: true })) : undefined,
        warnings:
          others.length > 0
            ? [warning('roll-alone', { material: materialLabel(material), used, others })]
            : [],
      };
    },
  );
}

export interface Chosen {
  readonly nest: Nest;
  readonly warnings: readonly Warning[];
}

/** With no trial: the likeliest stock, and by due dates wherever it might run short. */
export const likeliest = ([{ plain, byDue, warnings }]: readonly Candidate[]): Chosen => ({
  nest: byDue ?? plain,
  warnings,
});

/** The stock on which a short search places most, and then costs least. Dates count only if that leaves some out. */
export async function tried(candidates: readonly Candidate[], estimate: Nester): Promise<Chosen> {
  if (candidates.length === 1 && !candidates[0].byDue) return likeliest(candidates);
  const trials = [];
  for (const candidate of candidates) {
    const { job } = candidate.plain;
    const layout = await estimate(job, candidates.length === 1);
    const [missing, cents] = [missingCopies(job, layout), stockCents({ ...candidate.plain, layout })];
    trials.push({ ...candidate, missing, cents, area: measureLayout(job, layout).stockArea });
  }
  const isPriced = trials.every(({ cents }) => cents !== null);
  const [{ plain, byDue = plain, missing, warnings }] = trials.sort(
    (a, b) => a.missing - b.missing || (isPriced ? Number(a.cents) - Number(b.cents) : a.area - b.area),
  );
  return { nest: missing > 0 ? byDue : plain, warnings };
}
