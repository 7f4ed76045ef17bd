import { setImmediate as nextTurn } from 'node:timers/promises';
import { boxLength, boxWidth, growBox } from '@offcut/geometry';
import { jobTolerance, type Placement, stockArea, stockBounds } from '@offcut/model';
import type { Meter } from '../../../packers/lattice/effort.ts';
import { AXES, type Axis } from '../../../packers/lattice/family.ts';
import { PartLattices } from '../../../packers/lattice/part-lattices.ts';
import { type Run, sitesOf } from '../../../packers/lattice/runs.ts';
import type { Budget } from '../../../run/budget.ts';
import { bestChoices, type Choice } from './knapsack.ts';
import { type Order, type Pattern, worth } from './order.ts';

interface Strip extends Choice {
  readonly part: number;
  readonly run: Run;
  /** Fewer than the run holds, where no more are wanted. */
  readonly count: number;
}

/** What one part's lattices offer on one stock. */
interface Offer {
  /** For each axis of a rectangular sheet. */
  readonly runs: readonly (readonly Run[])[];
  /** On shaped stock, where there are no strips. */
  readonly whole: readonly Placement[];
}

/** Makes patterns without searching: strips of the parts' lattices, side by side. */
export class Strips {
  private constructor(
    private readonly order: Order,
    private readonly lattices: readonly PartLattices[],
    /** By part, then by stock. */
    private readonly offers: readonly (readonly Offer[])[],
  ) {}

  /** The budget is shared out by the stock that each part will take, with something for every one. */
  static async prepare(order: Order, budget: Budget): Promise<Strips> {
    const total = worth(order.demand, order.areas);
    const weights = order.areas.map(
      (area, part) => (area * order.demand[part]) / total + 1 / order.parts.length,
    );
    const lattices: PartLattices[] = [];
    const offers: Offer[][] = [];
    let weightLeft = 2;
    for (const [index, part] of order.parts.entries()) {
      const share = budget.portion(Math.min(1, weights[index] / weightLeft));
      weightLeft = Math.max(1e-9, weightLeft - weights[index]);
      const own = new PartLattices(order.job, part, share.portion(0.4));
      lattices.push(own);
      offers.push(
        order.stock.map((stock, number): Offer => {
          const work = share.portion(1 / (order.stock.length - number));
          if (stock.kind === 'shape')
            return { runs: [[], []], whole: own.block(stock, part.quantity, work).placements };
          return {
            runs: AXES.map((axis) => own.runs(stock, axis, work.portion(axis === 0 ? 0.65 : 1))),
            whole: [],
          };
        }),
      );
      await nextTurn(); // lets a request to stop be heard
    }
    return new Strips(order, lattices, offers);
  }

  /** The least stock area that a copy of each part takes among its own kind. Infinity if it fits nowhere. */
  footprints(): number[] {
    return this.offers.map((offers) => {
      const each = offers.flatMap(({ runs, whole }, number) => {
        const stock = this.order.stock[number];
        if (stock.kind === 'shape') return [stockArea(stock) / whole.length];
        return runs[0].map(({ depth, count }) => ((depth + this.order.job.spacing) * stock.width) / count);
      });
      return Math.min(...each);
    });
  }

  /** The most valuable pattern on a stock that has no more than `caps` copies. It may be empty. */
  best(stock: number, values: readonly number[], caps: readonly number[], meter: Meter): Pattern {
    const patterns =
      this.order.stock[stock].kind === 'shape'
        ? this.offers.map((_, part) => this.alone(stock, part, caps[part]))
        : AXES.map((axis) => this.sideBySide(stock, axis, values, caps, meter));
    return patterns.reduce((best, one) =>
      worth(one.counts, values) > worth(best.counts, values) * (1 + 1e-9) ? one : best,
    );
  }

  private alone(stock: number, part: number, cap: number): Pattern {
    const { whole } = this.offers[part][stock];
    const counts = this.order.parts.map((_, other) => (other === part ? Math.min(cap, whole.length) : 0));
    return { stock, counts, placements: () => whole.slice(0, cap) };
  }

  private sideBySide(
    stock: number,
    axis: Axis,
    values: readonly number[],
    caps: readonly number[],
    meter: Meter,
  ): Pattern {
    const { job, parts } = this.order;
    const box = growBox(stockBounds(this.order.stock[stock]), -job.margin);
    const span = (axis === 0 ? boxLength(box) : boxWidth(box)) + job.spacing + jobTolerance(job) / 4;
    const rivals = parts
      .map((_, part) => this.stripsOf(part, stock, axis, values[part], caps[part]))
      .filter((strips) => strips.length > 0)
      .map((strips) => ({ strips, rate: Math.max(...strips.map(({ value, length }) => value / length)) }))
      .sort((a, b) => b.rate - a.rate)
      .slice(0, this.order.tuning.mostRivals);
    meter.spend(5 * parts.length);
    const chosen = bestChoices(
      rivals.map(({ strips }) => strips),
      span,
      meter,
    );
    const counts = parts.map(() => 0);
    for (const { part, count } of chosen) counts[part] = count;
    return { stock, counts, placements: () => this.lay(chosen, axis) };
  }

  private stripsOf(part: number, stock: number, axis: Axis, value: number, cap: number): Strip[] {
    const strips: Strip[] = [];
    for (const run of cap > 0 ? this.offers[part][stock].runs[axis] : []) {
      const count = Math.min(run.count, cap);
      strips.push({ part, run, count, length: run.depth + this.order.job.spacing, value: count * value });
      if (count === cap) break;
    }
    return strips;
  }

  private lay(strips: readonly Strip[], axis: Axis): Placement[] {
    let shift = 0;
    return strips.flatMap(({ part, run, count, length }) => {
      shift += length;
      return this.lattices[part].placements(sitesOf(run, axis, shift - length).slice(0, count));
    });
  }
}
