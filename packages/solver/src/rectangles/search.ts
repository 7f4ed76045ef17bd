import type { Budget } from '../budget.ts';
import type { Random } from '../random.ts';
import { Attempt, type Slot } from './attempt.ts';
import { Blocks } from './blocks.ts';
import { construct } from './construct.ts';
import { areaOf, countsIn, isBetter, lengthOf, type Plan, SAME } from './plan.ts';
import type { Problem } from './problem.ts';
import { Proof } from './proof.ts';
import { repack } from './repack.ts';
import { Restock } from './restock.ts';
import { correctValues, packingValues, shortageValues } from './values.ts';
import { Workshop } from './workshop.ts';

const FIRST_ROUND_STEPS = 1000;
const GROWTH = 1.3;
const STEP = 0.001;
const REBUILD = 2;
const REBUILD_FEW = 0.2;
const SOME = 1;
const SUBSET = 5;
const SUB_STEPS = 3000;
const POLISH = 500;
const PER = 50;
const BLOCKS = 0.3;
const MIX = 1;
const PRESSURE = 0.1;
const REFILLS = 300;
/** How far apart, as a share of a large rectangle's side, sides may be and still be joined. */
const PLAYS = [0, 1e-4, 3e-3, 2e-2];
/** Joining takes time as the square of the count, and pays only where few sheets must be nearly full. */
const MOST_JOINED = 200;

/** Gives each method a turn, in rounds that grow, so that the best plan is good whenever the budget ends. */
export class Search {
  private best: Plan;
  private proved = false;
  private proof: Proof | undefined;
  private readonly blocks: Blocks[] = [];
  private shortening: Attempt | undefined;
  private readonly restock: Restock;
  private readonly builder: Workshop;
  private blockTurns = 0;
  private buildDebt = 0;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
    private readonly random: Random,
  ) {
    this.builder = this.workshop();
    this.restock = new Restock(this.workshop());
    const tiered = problem.kinds.at(-1)?.tier !== 0;
    this.best = construct(this.builder, 0);
    if (!this.best.complete && tiered) this.consider(construct(this.workshop(shortageValues(problem)), 0));
  }

  /** Until the budget is spent or the plan is proved best. */
  run(): Plan {
    if (this.budget.exhausted) return this.best;
    this.proof = new Proof(this.problem, this.best);
    this.proved = this.proof.isBest(this.best);
    for (let steps = FIRST_ROUND_STEPS; !this.done; steps *= GROWTH) {
      this.joinBlocks(steps * BLOCKS);
      this.round(steps);
      this.repackSome(steps * SOME);
    }
    return this.best;
  }

  private round(steps: number): void {
    this.rebuild(steps * (this.best.loads.length > 2 ? REBUILD : REBUILD_FEW));
    if (!this.best.complete) this.placeMore(steps * 2);
    if (this.problem.bins.length > 1) this.changeMix(steps * MIX);
    this.shorten(steps);
  }

  private solveBriefly(smaller: Problem, steps: number): Plan {
    const search = new Search(smaller, this.budget, this.random);
    search.round(steps);
    this.budget.spend(50 + this.problem.kinds.length + this.best.loads.length);
    return search.best;
  }

  /** Packs the last sheet and a few others afresh, wasteful ones for choice. */
  private repackSome(steps: number): void {
    const { problem, random } = this;
    this.repeat(steps, () => {
      const { loads } = this.best;
      if (loads.length <= SUBSET) return false;
      const fill = (at: number): number =>
        areaOf(loads[at].spots) / (loads[at].bin.length * loads[at].bin.width);
      const chosen = new Set([loads.length - 1]);
      for (let more = 2 + random.below(SUBSET); more > 0; more--) {
        const [one, other] = [random.below(loads.length), random.below(loads.length)];
        chosen.add(fill(one) < fill(other) ? one : other);
      }
      this.consider(
        repack(problem, this.best, chosen, (smaller) =>
          this.solveBriefly(smaller, Math.min(steps / 4, SUB_STEPS)),
        ),
      );
      return true;
    });
  }

  /** A fresh plan's last sheet is packed only greedily, so it gets a brief search if it could win. */
  private polished(plan: Plan): Plan {
    const { best, problem } = this;
    const last = plan.loads.at(-1);
    if (!last || plan.loads.length === 1 || !plan.complete || plan.cost > best.cost * (1 + SAME)) return plan;
    if (areaOf(last.spots) / last.bin.width >= best.lastLength) return plan;
    const other = repack(problem, plan, new Set([plan.loads.length - 1]), (smaller) =>
      this.solveBriefly(smaller, POLISH),
    );
    return isBetter(other, plan) ? other : plan;
  }

  private get done(): boolean {
    return this.proved || this.budget.exhausted;
  }

  private workshop(values = packingValues(this.problem)): Workshop {
    return new Workshop(this.problem, values, this.budget, this.random);
  }

  private consider(plan: Plan): void {
    if (!isBetter(plan, this.best)) return;
    this.best = plan;
    this.shortening = undefined;
    this.proved = this.proof?.isBest(plan) ?? false;
  }

  /** Calls `work` with the steps that are left, until they are spent or it returns false. */
  private repeat(steps: number, work: (left: number) => boolean): void {
    const until = this.budget.stepsSpent + steps;
    while (!this.done && this.budget.stepsSpent < until && work(until - this.budget.stepsSpent))
      this.budget.spend(1);
  }

  private joinBlocks(steps: number): void {
    const { problem, budget, random } = this;
    const count = problem.kinds.reduce((sum, kind) => sum + kind.count, 0);
    if (count < 4 || count > MOST_JOINED || this.best.loads.length > 4) return;
    this.repeat(steps, () => {
      const level = this.blockTurns++ % PLAYS.length;
      const play = Math.max(problem.near, PLAYS[level] * Math.sqrt(problem.kinds[0].area));
      this.blocks[level] ??= new Blocks(problem, play, budget, random);
      const blocks = this.blocks[level];
      blocks.improve(FIRST_ROUND_STEPS);
      if (blocks.count > count / 2) return true;
      this.consider(blocks.pack((joined) => this.solveBriefly(joined, FIRST_ROUND_STEPS / 2)));
      return true;
    });
  }

  /** Builds plans from nothing. One may take longer than a turn, so the excess is paid off in later turns. */
  private rebuild(steps: number): void {
    const { builder, budget, problem, random } = this;
    const start = budget.stepsSpent;
    const refills = Math.min(REFILLS, 10 + steps / (PER * this.best.loads.length));
    this.repeat(steps - this.buildDebt, () => {
      const short = !this.best.complete && random.next() < 0.5;
      const plan = construct(
        short ? this.workshop(shortageValues(problem)) : builder,
        1 + random.below(refills),
      );
      if (!short) correctValues(builder.values, problem, plan, random);
      this.consider(this.polished(plan));
      return true;
    });
    this.buildDebt = Math.max(0, this.buildDebt + budget.stepsSpent - start - steps);
  }

  /** When stock runs short. Tries in turn to place everything after all, and to leave out the least. */
  private placeMore(steps: number): void {
    const { problem } = this;
    const wanted = problem.kinds.map(({ count }) => count);
    const slots = (): Slot[] => {
      const spare = problem.bins.filter(
        (bin) => this.best.loads.filter((load) => load.bin === bin).length < bin.quantity,
      );
      return [...this.best.loads, ...spare.map((bin) => ({ bin, spots: [] }))].map((load) => ({
        ...load,
        limit: load.bin.length,
      }));
    };
    const room = problem.bins.reduce((sum, bin) => sum + bin.quantity * bin.length * bin.width, 0);
    const mayAllFit = room >= problem.kinds.reduce((sum, { count, area }) => sum + count * area, 0);
    for (const all of mayAllFit ? [true, false] : [false]) {
      if (this.done || this.best.complete) return;
      const shop = this.workshop(all ? packingValues(problem) : shortageValues(problem));
      const attempt = new Attempt(shop, slots(), wanted, all ? 1 : PRESSURE);
      attempt.run(steps);
      this.consider(attempt.plan());
    }
  }

  private changeMix(steps: number): void {
    const { problem, restock } = this;
    if (this.done) return;
    restock.survey(Math.min(50, Math.ceil(steps / 200 / problem.bins.length)));
    this.repeat(steps, () => {
      const slots = restock.propose(this.best, this.best.lastLength - problem.near);
      if (!slots) return false;
      const attempt = new Attempt(this.workshop(), slots, countsIn(problem, this.best.loads));
      if (attempt.run(steps / 3)) this.consider(attempt.plan());
      return true;
    });
  }

  private shorten(steps: number): void {
    this.repeat(steps, (left) => {
      this.shortening ??= new Attempt(
        this.workshop(),
        this.shorterSlots(),
        countsIn(this.problem, this.best.loads),
      );
      const attempt = this.shortening;
      const placed = attempt.run(left);
      // Markers all count, so another one gets the next turn.
      if (placed || (this.problem.markerEnds !== undefined && this.best.loads.length > 1))
        this.shortening = undefined;
      if (placed) this.consider(attempt.plan());
      return true;
    });
  }

  /** Sheets may be filled to their end, but what one marker gains another must not lose. */
  private shorterSlots(): Slot[] {
    const { markerEnds, near } = this.problem;
    const { loads } = this.best;
    const onRoll = markerEnds !== undefined;
    const target = onRoll ? this.random.below(loads.length) : loads.length - 1;
    return loads.map((load, at) => {
      const length = lengthOf(load.spots);
      if (at === target)
        return { ...load, limit: length - near - STEP * this.random.next() ** 2 * load.bin.width };
      return { ...load, limit: onRoll ? Math.min(length + near / 2, load.bin.length) : load.bin.length };
    });
  }
}
