import { shapeArea } from '@offcut/geometry';
import type { Job, Part, Placement, Sheet, Stock } from '@offcut/model';
import { sheetCost } from '../../problem/plan.ts';
import { isEndless, supplyOf } from '../../problem/supply.ts';
import type { Budget } from '../../run/budget.ts';
import { effort } from './effort.ts';
import { type Block, PartLattices } from './part-lattices.ts';

const MOST_STEPS = 150_000;
/** So many copies are frequent in any job. */
const MANY = 20;
/** So many are frequent where they are a third of the job. */
const SEVERAL = 4;

interface Filling {
  readonly stock: Stock;
  readonly repeat: number;
  placements: Placement[];
  end: number;
}

function frequentParts({ parts }: Job): Part[] {
  const wanted = parts.filter((part) => !part.filler);
  const copies = wanted.reduce((sum, part) => sum + part.quantity, 0);
  return wanted.filter(({ quantity }) => quantity >= Math.min(MANY, Math.max(SEVERAL, copies / 3)));
}

/** Lays blocks one after another, opening stock as it is needed. */
class BlockLine {
  readonly fillings: Filling[] = [];
  private readonly stockLeft: Map<Stock, number>;

  constructor(private readonly job: Job) {
    this.stockLeft = new Map(job.stock.map((stock) => [stock, supplyOf(stock)]));
  }

  add(lattices: PartLattices, budget: Budget): void {
    let left = lattices.part.quantity;
    const last = this.fillings.at(-1);
    if (last?.repeat === 1) {
      const share = isEndless(last.stock) ? 1 : 0.3;
      const { placements, end } = lattices.block(
        last.stock,
        left,
        budget.portion(share),
        last.end + this.job.spacing,
      );
      last.placements = last.placements.concat(placements);
      if (placements.length > 0) last.end = end;
      left -= placements.length;
    }
    while (left > 0 && !budget.stopped) {
      const opened = this.cheapest(lattices, left, budget);
      if (!opened) return;
      const { stock, placements, end } = opened;
      const stockLeft = this.stockLeft.get(stock) ?? 0;
      const repeat = Math.min(stockLeft, Math.floor(left / placements.length));
      this.fillings.push({ stock, repeat, placements, end });
      this.stockLeft.set(stock, stockLeft - repeat);
      left -= repeat * placements.length;
    }
  }

  /** The new sheet on which a copy costs least. */
  private cheapest(
    lattices: PartLattices,
    count: number,
    budget: Budget,
  ): (Block & { stock: Stock }) | undefined {
    const available = this.job.stock.filter((stock) => this.stockLeft.get(stock) !== 0);
    const costPerCopy = ({ stock, placements }: Block & { stock: Stock }): number =>
      sheetCost(stock) / placements.length;
    return available
      .map((stock, index) => ({
        stock,
        ...lattices.block(stock, count, budget.portion(0.8 / (available.length - index))),
      }))
      .filter(({ placements }) => placements.length > 0)
      .sort((a, b) => costPerCopy(a) - costPerCopy(b))[0];
  }
}

/**
 * A start for jobs with high quantities: blocks of each frequent part's lattice, largest parts first. Other
 * parts, and copies that find no stock, are left out. Undefined if that leaves nothing.
 */
export function latticeLayouts(job: Job, budget: Budget): Sheet[] | undefined {
  const parts = frequentParts(job).sort((a, b) => shapeArea(b) - shapeArea(a));
  if (parts.length === 0) return undefined;
  const work = effort(budget, 1, MOST_STEPS);
  const line = new BlockLine(job);
  for (const [index, part] of parts.entries()) {
    if (budget.exhausted) break;
    const share = work.portion(1 / (parts.length - index));
    line.add(new PartLattices(job, part, share.portion(0.5)), share);
  }
  const sheets = line.fillings.map(({ stock, repeat, placements }) => ({
    stock: stock.id,
    repeat,
    placements,
  }));
  return sheets.length > 0 ? sheets : undefined;
}
