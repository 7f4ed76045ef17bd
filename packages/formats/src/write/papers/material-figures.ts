import { type Measures, measureLayout, missingCopies } from '@offcut/model';
import { type Material, stockCents } from '@offcut/planning';
import type { Quoted } from './options.ts';

/** One material of an order. One without stock has no measures. */
export interface MaterialFigures extends Partial<Measures> {
  readonly of?: Material;
  readonly lines: number;
  readonly placed: number;
  /** Without fillers. */
  readonly missing: number;
  readonly stockCents?: number | null;
  /** It has stock, and no layout yet. */
  readonly isWaiting?: boolean;
}

export function materialFigures({ nests = [], unstocked = [] }: Quoted): MaterialFigures[] {
  return [
    ...nests.map((nest) => ({
      ...measureLayout(nest.job, nest.layout),
      of: nest.material,
      lines: nest.lines.length,
      missing: missingCopies(nest.job, nest.layout),
      stockCents: stockCents(nest),
    })),
    ...unstocked.map(({ material, lines, job }) => ({
      of: material,
      lines: lines.length,
      placed: 0,
      isWaiting: job.stock.length > 0,
      missing: job.parts.reduce((sum, { filler, quantity }) => sum + (filler ? 0 : quantity), 0),
    })),
  ];
}
