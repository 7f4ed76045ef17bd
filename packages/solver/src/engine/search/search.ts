// The main loop. From a valid plan it keeps trying one of three things, each by letting parts overlap and then
// separating them: get a missing part in, trade sheets for cheaper ones, or shorten the last sheet.

import { copiesOn, type Plan } from '../../problem/plan.ts';
import type { Context } from '../kernel/world.ts';
import { addFillers, complete } from '../start/construct.ts';
import { admit } from './admit.ts';
import { isFiller, shortfall, type Want } from './demand.ts';
import { companions, emptiestLast, reachOf, replaceSheets } from './focus.ts';
import { type Failures, restock } from './restock.ts';
import { FIRST_STRIDE, type Pace, pressed, shorten } from './shorten.ts';
import type { Task } from './task.ts';

/** From this share of the budget on, the stock used is settled and the time goes to fillers, if there are any. */
const FILLERS_FROM = 0.93;
/** Until this share of the budget, hides are seldom traded: one is easier to empty while the others are still large. */
const HIDES_TRADED_FROM = 0.45;
const STEPS_TO_CHOOSE = 100;
/** How often the last sheet is shortened without the others, which is quicker. */
const ALONE = 0.15;
/** How many separations one cut is given if there is nothing else to try, and if there is. */
const MANY_TRIES = 40;
const FEW_TRIES = 10;

export class Search implements Pace {
  progress = 0;
  stride = FIRST_STRIDE;
  /** Attempts in a row that failed to get a missing part in. */
  private refusals = 0;
  private readonly failedTrades: Failures = new Map();

  constructor(
    public context: Context,
    public plan: Plan,
  ) {}

  /** Searches on from `plan`. Ends only if the plan cannot be bettered. */
  *resume(context: Context, plan: Plan): Task<void> {
    const refined = context !== this.context;
    this.context = context;
    this.plan = plan;
    if (refined || this.stride === FIRST_STRIDE) this.press();
    const { random, catalog } = context;
    for (let shortest = false; ; yield) {
      const before = this.plan;
      context.spend(STEPS_TO_CHOOSE + copiesOn(before));
      const wants = shortfall(catalog.job, before).filter(({ part }) =>
        catalog.job.stock.some(({ id }) => catalog.mayFit(part, id)),
      );
      const [missing, fillers] = [wants.filter((want) => !isFiller(want)), wants.filter(isFiller)];
      const canTrade = catalog.job.stock.length > 1 && before.length > 0;
      if (fillers.length > 0 && (this.progress >= FILLERS_FROM || (shortest && missing.length === 0))) {
        yield* this.fillWaste(fillers);
      } else if (missing.length > 0 && (shortest || random.next() < (this.refusals < 200 ? 0.95 : 0.7))) {
        yield* this.admit(missing);
      } else if (canTrade && random.next() < this.chanceOfTrade()) {
        const result = yield* restock(context, before, this.failedTrades);
        if (typeof result === 'object') this.adopt(result);
      } else if (shortest && !canTrade) {
        return;
      } else {
        shortest = (yield* this.shorten(missing.length > 0 || canTrade)) === 'optimal';
        continue;
      }
      shortest &&= this.plan === before || missing.length === 0;
    }
  }

  private chanceOfTrade(): number {
    if (this.context.catalog.job.stock.some(({ kind }) => kind !== 'shape')) return 0.6;
    return this.progress < HIDES_TRADED_FROM ? 0.05 : 0.85;
  }

  /** Takes a plan with other sheets than before, whose last one is likely to shorten easily. */
  private adopt(plan: Plan): void {
    this.plan = plan;
    this.stride = FIRST_STRIDE;
    this.press();
  }

  /** Compacts the sheets whose length counts. */
  private press(): void {
    const { context } = this;
    this.plan = this.plan.map((sheet, index, all) => {
      const counts = index === all.length - 1 || context.catalog.stock(sheet.stock).kind === 'roll';
      return (counts && pressed(context, sheet, reachOf(context, sheet))) || sheet;
    });
  }

  private *admit(missing: readonly Want[]): Task<void> {
    const fuller = yield* admit(this.context, this.plan, missing);
    this.refusals = fuller ? 0 : this.refusals + 1;
    if (fuller) this.plan = complete(this.context, fuller);
  }

  private *fillWaste(fillers: readonly Want[]): Task<void> {
    const packed = addFillers(this.context, this.plan);
    if (packed.some((sheet, index) => sheet !== this.plan[index])) this.plan = packed;
    else this.plan = (yield* admit(this.context, this.plan, fillers)) ?? this.plan;
  }

  private *shorten(hasOtherAims: boolean): Task<'optimal' | undefined> {
    const { context, plan } = this;
    if (plan.length === 0) return 'optimal';
    // Every marker on a roll is paid for by its length. Of sheets, only the last leaves a remnant.
    const onRoll = context.catalog.stock(plan[0].stock).kind === 'roll';
    const target = onRoll ? context.random.below(plan.length) : plan.length - 1;
    const alone = context.random.next() < ALONE;
    const indexes = [...(alone ? [] : companions(context, plan, [target])), target];
    const sheets = indexes.map((index) => plan[index]);
    const tries = hasOtherAims || indexes.length < plan.length ? FEW_TRIES : MANY_TRIES;
    const result = yield* shorten(context, sheets, reachOf(context, plan[target]), this, tries);
    if (result === 'optimal')
      return indexes.length === plan.length && (!onRoll || plan.length === 1) ? result : undefined;
    if (!result) return undefined;
    const shorter = replaceSheets(plan, indexes, result);
    if (shorter.length < plan.length) this.adopt(emptiestLast(context, shorter));
    else this.plan = shorter;
    return undefined;
  }
}
