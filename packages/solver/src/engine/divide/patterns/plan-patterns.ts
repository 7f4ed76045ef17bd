import type { Job, Sheet } from '@offcut/model';
import { effort } from '../../../packers/lattice/effort.ts';
import { sum } from '../../../problem/counts.ts';
import type { Budget } from '../../../run/budget.ts';
import type { Random } from '../../../run/random.ts';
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
/** One search of a sheet gets this long for each copy on it, but the budget has room for so many searches. */
const SECONDS_PER_COPY = 0.003;
const LEAST_ROUNDS = 25;
const SAMPLE_SHARE = 0.2;
/** How far through the budget a plan is made from the patterns found. The rest goes to the remainder. */
const PLAN_AT = [0.5, 0.78];

function roundSeconds(order: Order, budget: Budget): number {
  const copies = sum(order.demand) / order.leastSheets;
  return Math.max(
    SECONDS_PER_COPY * 5,
    Math.min(SECONDS_PER_COPY * copies, budget.secondsLeft / LEAST_ROUNDS),
  );
}

async function searchPatterns(
  searching: Searching,
  requests: Requests,
  budget: Budget,
  until: number,
  seconds: number,
): Promise<void> {
  while (budget.progress < until) {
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
  const seconds = roundSeconds(order, budget);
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
  if (!budget.exhausted) await nestSample(searching, budget.allowance(SAMPLE_SHARE));
  for (const until of PLAN_AT) {
    if (budget.exhausted) return;
    await planner.price(budget.portion(0.05));
    await searchPatterns(searching, requests, budget, until, seconds);
    const cost = planner.relaxation?.cost ?? Infinity;
    if (cost < planned - 1e-6) yield* planner.plan(budget.portion(0.5 * until ** 2));
    planned = cost;
  }
  if (!budget.exhausted) yield* nestRemainder(searching, budget, 0.9);
}
