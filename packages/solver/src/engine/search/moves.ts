// The moves of the search, and when each is chosen. A move replaces the plan only by another valid one.
import { isFiller, shortfall, type Want } from '../demand.ts';
import { addFillers, complete } from '../start/greedy.ts';
import { companions, emptiestLast, reachOf, replaceSheets } from './focus.ts';
import { insert } from './insert.ts';
import { shorten } from './shorten.ts';
import type { SearchState } from './state.ts';
import type { Task } from './task.ts';
import { trade } from './trade.ts';

/** What there is to gain on a plan, besides length. */
interface Situation {
  /** The copies that the plan lacks and some stock could hold. */
  readonly missing: readonly Want[];
  readonly fillers: readonly Want[];
  readonly canTrade: boolean;
}

interface Move {
  readonly name: string;
  /** How likely it is to be chosen if no move before it was: 0 where it does not apply, and 1 where it must be. */
  chance(state: SearchState, situation: Situation): number;
  make(state: SearchState, situation: Situation): Task<void>;
}

const MOVES: readonly Move[] = [
  { name: 'fill-waste', chance: chanceToFillWaste, make: fillWaste },
  { name: 'insert', chance: chanceToInsert, make: insertMissing },
  { name: 'trade', chance: chanceToTrade, make: tradeSheets },
  { name: 'shorten', chance: chanceToShorten, make: shortenSheet },
];

export function situationOf({ context: { catalog }, plan }: SearchState): Situation {
  const { job } = catalog;
  const wants = shortfall(job, plan).filter(({ part }) =>
    job.stock.some(({ id }) => catalog.mayFit(part, id)),
  );
  return {
    missing: wants.filter((want) => !isFiller(want)),
    fillers: wants.filter(isFiller),
    canTrade: job.stock.length > 1 && plan.length > 0,
  };
}

/** Undefined if none applies. */
export function chooseMove(state: SearchState, situation: Situation): Move | undefined {
  return MOVES.find((move) => {
    const chance = move.chance(state, situation);
    return chance >= 1 || (chance > 0 && state.context.random.next() < chance);
  });
}

// Fill waste: put optional parts into the gaps, once the stock used is settled.

function chanceToFillWaste(
  { context, progress, shortest }: SearchState,
  { fillers, missing }: Situation,
): number {
  const isSettled = progress >= context.tuning.moves.fillersFrom || (shortest && missing.length === 0);
  return fillers.length > 0 && isSettled ? 1 : 0;
}

function* fillWaste(state: SearchState, { fillers }: Situation): Task<void> {
  const { context, plan } = state;
  const packed = addFillers(context, plan);
  if (packed.some((sheet, index) => sheet !== plan[index])) state.plan = packed;
  else state.plan = (yield* insert(context, plan, fillers)) ?? plan;
}

// Insert: force a missing part in, and separate.

function chanceToInsert({ context, shortest, failedInserts }: SearchState, { missing }: Situation): number {
  const { chance, failures, afterFailures } = context.tuning.moves.insert;
  if (missing.length === 0) return 0;
  if (shortest) return 1;
  return failedInserts < failures ? chance : afterFailures;
}

function* insertMissing(state: SearchState, { missing }: Situation): Task<void> {
  const fuller = yield* insert(state.context, state.plan, missing);
  state.failedInserts = fuller ? 0 : state.failedInserts + 1;
  if (fuller) state.plan = complete(state.context, fuller);
}

// Trade: exchange a few sheets for a cheaper set, force their parts onto it, and separate.

function chanceToTrade(
  { context: { catalog, tuning }, progress }: SearchState,
  { canTrade }: Situation,
): number {
  const { early, lateFrom, late } = tuning.moves.tradeHides;
  if (!canTrade) return 0;
  if (catalog.job.stock.some(({ kind }) => kind !== 'shape')) return tuning.moves.trade;
  return progress < lateFrom ? early : late;
}

function* tradeSheets(state: SearchState): Task<void> {
  const cheaper = yield* trade(state.context, state.plan, state.failedTrades);
  if (cheaper) state.adopt(cheaper);
}

// Shorten: cut a slice out of a sheet whose length is paid for, and separate. A sheet that is emptied vanishes.

function chanceToShorten({ shortest }: SearchState, { canTrade }: Situation): number {
  return shortest && !canTrade ? 0 : 1;
}

function* shortenSheet(state: SearchState, { missing, canTrade }: Situation): Task<void> {
  const { context, plan } = state;
  const { aloneChance, fewTries, manyTries } = context.tuning.shorten;
  state.shortest = plan.length === 0;
  if (state.shortest) return;
  // Every marker on a roll is paid for by its length. Of sheets, only the last leaves a remnant.
  const onRoll = context.catalog.stock(plan[0].stock).kind === 'roll';
  const target = onRoll ? context.random.below(plan.length) : plan.length - 1;
  const alone = context.random.next() < aloneChance;
  const indexes = [...(alone ? [] : companions(context, plan, [target])), target];
  const isWholePlan = indexes.length === plan.length;
  const tries = isWholePlan && missing.length === 0 && !canTrade ? manyTries : fewTries;
  const sheets = indexes.map((index) => plan[index]);
  const result = yield* shorten(context, sheets, reachOf(context, plan[target]), state, tries);
  if (result === 'optimal') state.shortest = isWholePlan && (!onRoll || plan.length === 1);
  if (result === 'optimal' || !result) return;
  const shorter = replaceSheets(plan, indexes, result);
  if (shorter.length < plan.length) state.adopt(emptiestLast(context, shorter));
  else state.plan = shorter;
}
