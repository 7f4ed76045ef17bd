import type { Sheet } from '@offcut/model';
import { effort } from '../../../packers/lattice/effort.ts';
import { sum } from '../../../problem/counts.ts';
import type { Budget } from '../../../run/budget.ts';
import type { Random } from '../../../run/random.ts';
import type { Order } from './order.ts';
import { Planner } from './planner.ts';
import { Requests } from './requests.ts';
import { nestRemainder, nestSample, type Searching, topUpRound } from './searches.ts';
import { Strips } from './strips.ts';
import type { Tools } from './tools.ts';

function roundSeconds(order: Order, budget: Budget): number {
  const { secondsPerCopy, leastRounds } = order.tuning;
  const copies = sum(order.demand) / order.leastSheets;
  return Math.max(secondsPerCopy * 5, Math.min(secondsPerCopy * copies, budget.secondsLeft / leastRounds));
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
 * `known` are sheets from other plans of the order, which it may cut too.
 */
export async function* planPatterns(
  order: Order,
  tools: Tools,
  budget: Budget,
  random: Random,
  known: readonly Sheet[] = [],
): AsyncGenerator<Sheet[]> {
  const { firstSteps, thoroughSteps, shares, planAt } = order.tuning;
  const seconds = roundSeconds(order, budget);
  const planner = new Planner(
    order,
    await Strips.prepare(order, effort(budget, shares.firstStrips, firstSteps)),
  );
  for (const sheet of known) planner.pool.add(order.patternOf(sheet));
  yield* planner.complete([], budget);
  if (budget.exhausted || order.parts.length === 0 || order.stock.length === 0) return;

  const thorough = effort(budget, shares.strips, thoroughSteps * order.parts.length * order.stock.length);
  if (thorough.secondsLeft * 1e6 > 2 * firstSteps) planner.strips = await Strips.prepare(order, thorough);
  await planner.price(budget.portion(shares.pricing));
  yield* planner.plan(budget.portion(shares.firstPlan));

  const searching = { order, planner, tools };
  const requests = new Requests(order, random);
  let planned = planner.relaxation?.cost ?? Infinity;
  if (!budget.exhausted) await nestSample(searching, budget.allowance(shares.sample));
  for (const until of planAt) {
    if (budget.exhausted) return;
    await planner.price(budget.portion(0.05));
    await searchPatterns(searching, requests, budget, until, seconds);
    const cost = planner.relaxation?.cost ?? Infinity;
    if (cost < planned - 1e-6) yield* planner.plan(budget.portion(0.5 * until ** 2));
    planned = cost;
  }
  if (!budget.exhausted) yield* nestRemainder(searching, budget, shares.remainder);
}
