import type { Job, Sheet } from '@offcut/model';
import type { Budget } from '../budget.ts';
import { effort } from '../lattice/effort.ts';
import type { Random } from '../random.ts';
import { Order } from './order.ts';
import { Planner } from './planner.ts';
import { Requests } from './requests.ts';
import { nestRemainder, nestSample, type Searching, topUpRound } from './searches.ts';
import { Strips } from './strips.ts';
import type { Tools } from './tools.ts';

/** The lattices behind the first plan get this many steps in all. */
const FIRST_STEPS = 500_000;
/** With this many steps for each part and stock, lattices are as good as they get. */
const THOROUGH_STEPS = 300_000;
/** The search for patterns is split into about so many rounds, each of at least so many seconds. */
const ROUNDS = 40;
const LEAST_ROUND_SECONDS = 0.15;
/** How far through the budget a plan is made from the patterns found. The rest goes to the remainder. */
const PLAN_AT = [0.5, 0.78];

async function searchPatterns(
  searching: Searching,
  requests: Requests,
  budget: Budget,
  until: number,
  seconds: number,
): Promise<void> {
  // Searches charge the root budget, which this one need not be, so the rounds are counted as well.
  for (let round = 0; round < 10 * ROUNDS && budget.progress < until; round++) {
    const allowance = budget.allowance(Math.min(0.2, seconds / budget.secondsLeft));
    if (!(await topUpRound(searching, requests, allowance))) return;
    await searching.planner.price(budget.portion(0.02));
  }
}

/**
 * Plans a large order on sheets as a few patterns, each cut many times. Yields ever better plans, at least
 * one, with exact quantities as far as the stock allows. Pins, bundles and fillers are not read.
 */
export async function* planPatterns(
  job: Job,
  tools: Tools,
  budget: Budget,
  random: Random,
): AsyncGenerator<Sheet[]> {
  const order = new Order(job);
  const roundSeconds = Math.max(LEAST_ROUND_SECONDS, budget.secondsLeft / ROUNDS);
  const planner = new Planner(order, await Strips.prepare(order, effort(budget, 0.3, FIRST_STEPS)));
  yield* planner.complete([], budget);
  if (budget.exhausted || order.parts.length === 0 || order.stock.length === 0) return;

  const thorough = effort(budget, 0.15, THOROUGH_STEPS * order.parts.length * order.stock.length);
  if (thorough.secondsLeft * 1e6 > 2 * FIRST_STEPS) planner.strips = await Strips.prepare(order, thorough);
  await planner.price(budget.portion(0.15));
  yield* planner.plan(budget.portion(0.25));

  const searching = { order, planner, tools };
  const requests = new Requests(order, random);
  let planned = planner.relaxation?.cost ?? Infinity;
  if (!budget.exhausted) await nestSample(searching, budget.allowance(0.2));
  for (const until of PLAN_AT) {
    if (budget.exhausted) return;
    await planner.price(budget.portion(0.05));
    await searchPatterns(searching, requests, budget, until, roundSeconds);
    const cost = planner.relaxation?.cost ?? Infinity;
    if (cost < planned - 1e-6) yield* planner.plan(budget.portion(0.5 * until ** 2));
    planned = cost;
  }
  if (!budget.exhausted) yield* nestRemainder(searching, budget, 0.9);
}
