// Block building: rectangles with a side in common are joined, without waste, into larger ones.
import type { Budget } from '../../../run/budget.ts';
import type { Random } from '../../../run/random.ts';
import { type Plan, planOf, type Spot } from '../plan.ts';
import { type Footprint, fits, type Kind, type Problem, type Size } from '../problem.ts';

/** The mean number of extra blocks that a step may leave, as in simulated annealing. */
const HEAT = 0.3;

interface Block extends Size {
  /** The same block after a quarter turn, if all of its rectangles may make one. */
  turned: Block | undefined;
  /** A single rectangle, or two blocks that lie end to end along x, or side by side. */
  readonly content: Footprint | { readonly first: Block; readonly second: Block; readonly endToEnd: boolean };
}

function pair(first: Block, second: Block, endToEnd: boolean): Block {
  return {
    length: endToEnd ? first.length + second.length : Math.max(first.length, second.length),
    width: endToEnd ? Math.max(first.width, second.width) : first.width + second.width,
    turned: undefined,
    content: { first, second, endToEnd },
  };
}

function link(block: Block, turned: Block | undefined): Block {
  block.turned = turned;
  if (turned) turned.turned = block;
  return block;
}

function spotsOf({ content }: Block, x: number, y: number): Spot[] {
  if ('kind' in content) return [{ footprint: content, x, y }];
  const { first, second, endToEnd } = content;
  const rest = endToEnd ? spotsOf(second, x + first.length, y) : spotsOf(second, x, y + first.width);
  return [...spotsOf(first, x, y), ...rest];
}

/** Searches for a way to join all of a problem's rectangles into few blocks. */
export class Blocks {
  private blocks: Block[] = [];

  constructor(
    private readonly problem: Problem,
    /** Sides that differ by less than this are joined. */
    private readonly play: number,
    private readonly budget: Budget,
    private readonly random: Random,
  ) {
    const single = (footprint: Footprint): Block => ({
      length: footprint.length,
      width: footprint.width,
      turned: undefined,
      content: footprint,
    });
    for (const { footprints, count } of problem.kinds) {
      const footprint = random.pick(footprints);
      const turned = footprints.find(
        ({ length, width }) =>
          Math.abs(length - footprint.width) + Math.abs(width - footprint.length) < problem.rounding,
      );
      for (let copy = 0; copy < count; copy++)
        this.blocks.push(link(single(footprint), turned && single(turned)));
    }
    this.blocks = this.joinAll([], this.blocks);
  }

  get count(): number {
    return this.blocks.length;
  }

  /** Breaks up some blocks and joins the pieces afresh, for about so many steps. */
  improve(steps: number): void {
    const { budget, random } = this;
    const until = budget.stepsSpent + steps;
    while (this.count > 1 && budget.stepsSpent < until && !budget.exhausted) {
      const [kept, loose]: Block[][] = [[], []];
      const [share, depth] = [random.next(), random.next()];
      const split = (block: Block): void => {
        if ('kind' in block.content) loose.push(block);
        else {
          for (const half of [block.content.first, block.content.second]) {
            if (random.next() < depth) split(half);
            else loose.push(half);
          }
        }
      };
      for (const block of this.blocks) {
        if (random.next() < share) split(block);
        else kept.push(block);
      }
      const joined = this.joinAll(kept, loose);
      if (joined.length <= this.count - HEAT * Math.log(1 - random.next())) this.blocks = joined;
    }
  }

  /** Solves the problem that has the blocks as its rectangles, and takes them apart again. */
  pack(solve: (problem: Problem) => Plan): Plan {
    const blocks = this.blocks.toSorted((a, b) => b.length * b.width - a.length * a.width);
    const blockOf = new Map<Footprint, Block>();
    const kinds = blocks.map((block, kind): Kind => {
      const footprints = (block.turned ? [block, block.turned] : [block]).map((way) => {
        const footprint = { length: way.length, width: way.width, kind };
        blockOf.set(footprint, way);
        return footprint;
      });
      const area = block.length * block.width;
      return { footprints, count: 1, area, partArea: area, tier: 0 };
    });
    const loads = solve({ ...this.problem, kinds }).loads.map(({ bin, spots }) => ({
      bin,
      spots: spots.flatMap(({ footprint, x, y }) =>
        spotsOf(blockOf.get(footprint) ?? blocks[footprint.kind], x, y),
      ),
    }));
    return planOf(this.problem, loads);
  }

  private meet(a: number, b: number): boolean {
    return Math.abs(a - b) < this.play;
  }

  /** Adds `loose` to `blocks`, no two of which can be joined, until that is true again. */
  private joinAll(blocks: Block[], loose: Block[]): Block[] {
    const { random } = this;
    let work = 50;
    while (loose.length > 0) {
      const block = takeOut(loose, random.below(loose.length));
      const offset = random.below(blocks.length);
      let joined: Block | undefined;
      for (let seen = 0; seen < blocks.length && !joined; seen++) {
        const at = (offset + seen) % blocks.length;
        joined = this.join(block, blocks[at]);
        if (joined) takeOut(blocks, at);
      }
      if (joined) loose.push(joined);
      else blocks.push(block);
      work += 10 + blocks.length;
    }
    this.budget.spend(Math.ceil(work / 60));
    return blocks;
  }

  private join(a: Block, b: Block): Block | undefined {
    return (
      this.joinAsTheyLie(a, b) ??
      (a.turned && this.joinAsTheyLie(a.turned, b)) ??
      (b.turned && this.joinAsTheyLie(a, b.turned))
    );
  }

  private joinAsTheyLie(a: Block, b: Block): Block | undefined {
    const [sameWidth, sameLength] = [this.meet(a.width, b.width), this.meet(a.length, b.length)];
    if (!sameWidth && !sameLength) return undefined;
    const endToEnd = sameWidth && (!sameLength || this.random.next() < 0.5);
    const block = link(pair(a, b, endToEnd), a.turned && b.turned && pair(a.turned, b.turned, !endToEnd));
    const usable = (way: Block | undefined): boolean =>
      way !== undefined && this.problem.bins.some((bin) => fits(way, bin));
    return usable(block) || usable(block.turned) ? block : undefined;
  }
}

function takeOut<Item>(items: Item[], at: number): Item {
  const item = items[at];
  items[at] = items[items.length - 1];
  items.pop();
  return item;
}
