// Covering an order with fractions of known sheets, at the least cost: a linear program, by the revised simplex method.
// It is solved again after every few new sheets, from where it stood and within one thread's turn, so HiGHS won't do.
import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';

/** What one sheet supplies. */
export interface Column {
  readonly cost: number;
  /** A row is named once for each rectangle. */
  readonly rows: readonly number[];
}

/** Takes away what is supplied too often. */
interface Surplus extends Column {
  readonly isSurplus: true;
}

const TINY = 1e-7;
/** Demands are raised by chance up to this much, so that no pivot is without gain and none can recur. */
const JITTER = 1e-6;
/** Multiplications in about a microsecond. */
const WORK_PER_STEP = 1000;
const WORK_PER_COLUMN = 12;

export class Relaxation<C extends Column> {
  readonly columns: C[] = [];
  /** By row: what one more rectangle would cost. */
  readonly prices: Float64Array;
  private readonly basis: (C | Surplus | undefined)[];
  private readonly amounts: Float64Array;
  private readonly inverse: Float64Array[];
  private readonly direction: Float64Array;

  /** Until columns cover it, a rectangle costs `penalty`. */
  constructor(
    demands: readonly number[],
    private readonly penalty: number,
    private readonly budget: Budget,
    random: Random,
  ) {
    const size = demands.length;
    this.basis = demands.map(() => undefined);
    this.amounts = Float64Array.from(demands, (demand) => demand + JITTER * random.next());
    this.prices = new Float64Array(size).fill(penalty);
    this.direction = new Float64Array(size);
    this.inverse = demands.map((_, row) => new Float64Array(size).fill(1, row, row + 1));
  }

  get cost(): number {
    return this.basis.reduce((sum, column, at) => sum + (column?.cost ?? this.penalty) * this.amounts[at], 0);
  }

  /** The columns in use, and how much of each. */
  get used(): { column: C; amount: number }[] {
    return this.basis.flatMap((column, at) =>
      column && !('isSurplus' in column) ? [{ column, amount: this.amounts[at] }] : [],
    );
  }

  /** What a column costs beyond the price of what it supplies. One below 0 would lower the cost. */
  excess({ cost, rows }: Column): number {
    let excess = cost;
    for (const row of rows) excess -= this.prices[row];
    return excess;
  }

  /** Pivots until no column would lower the cost, or the budget ends. */
  solve(): void {
    const least = -TINY * this.penalty;
    let shortlist: readonly C[] = [];
    while (!this.budget.exhausted) {
      const row = this.prices.findIndex((price) => price < least);
      if (row >= 0) {
        if (!this.pivot({ cost: 0, rows: [row], isSurplus: true }, -1, this.prices[row])) return;
        continue;
      }
      let [best, bestExcess]: [C | undefined, number] = [undefined, least];
      for (const column of shortlist) {
        const excess = this.excess(column);
        if (excess < bestExcess) [best, bestExcess] = [column, excess];
      }
      this.budget.spend(
        Math.ceil(((best ? shortlist : this.columns).length * WORK_PER_COLUMN) / WORK_PER_STEP),
      );
      if (!best) shortlist = this.columns.filter((column) => this.excess(column) < least);
      if (best ? !this.pivot(best, 1, bestExcess) : shortlist.length === 0) return;
    }
  }

  /** Brings a column into the basis. False if rounding has left none that it could replace. */
  private pivot(entering: C | Surplus, sign: number, excess: number): boolean {
    const { inverse, amounts, direction, prices } = this;
    const size = inverse.length;
    let [leaving, amount] = [-1, Infinity];
    for (let at = 0; at < size; at++) {
      let rate = 0;
      for (const row of entering.rows) rate += sign * inverse[at][row];
      direction[at] = rate;
      if (rate > TINY && amounts[at] / rate < amount) [leaving, amount] = [at, amounts[at] / rate];
    }
    if (leaving < 0) return false;
    const lead = inverse[leaving];
    let work = size * (3 + entering.rows.length);
    for (let row = 0; row < size; row++) {
      lead[row] /= direction[leaving];
      prices[row] += excess * lead[row];
    }
    for (let at = 0; at < size; at++) {
      const [line, rate] = [inverse[at], direction[at]];
      if (at === leaving || Math.abs(rate) < TINY ** 2) continue;
      for (let row = 0; row < size; row++) line[row] -= rate * lead[row];
      amounts[at] = Math.max(0, amounts[at] - rate * amount);
      work += size;
    }
    amounts[leaving] = amount;
    this.basis[leaving] = entering;
    this.budget.spend(Math.ceil(work / WORK_PER_STEP));
    return true;
  }
}
