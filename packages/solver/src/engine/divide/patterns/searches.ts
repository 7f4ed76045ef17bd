// The three uses of the nesting search: a sample of the order, single patterns, and the remainder.

import type { Sheet } from '@offcut/model';
import { sum } from '../../../problem/counts.ts';
import type { Allowance, Budget } from '../../../run/budget.ts';
import { type Cut, type Order, worth } from './order.ts';
import type { Planner } from './planner.ts';
import type { Requests } from './requests.ts';
import type { Tools } from './tools.ts';

export interface Searching {
  readonly order: Order;
  readonly planner: Planner;
  readonly tools: Tools;
}

async function nested(
  { order, planner, tools }: Searching,
  demand: readonly number[],
  supply: readonly number[],
  allowance: Allowance,
): Promise<Cut[]> {
  const job = order.jobFor(demand, supply);
  if (job.parts.length === 0 || job.stock.length === 0 || sum(demand) > order.tuning.mostNested) return [];
  const sheets = await tools.nest(job, allowance);
  const cuts = sheets.map((sheet) => ({ pattern: order.patternOf(sheet), repeat: sheet.repeat }));
  for (const { pattern } of cuts) planner.pool.add(pattern);
  return cuts;
}

/** Nests a few sheets' worth in the order's proportions. Where parts are large, no lattice mixes them as well. */
export async function nestSample(searching: Searching, allowance: Allowance): Promise<void> {
  const { order } = searching;
  const { sample } = order.tuning;
  const perSheet = sum(order.demand) / order.leastSheets;
  if (perSheet * sample.leastSheets > 3 * sample.copies) return;
  const sheets = Math.min(sample.mostSheets, Math.max(sample.leastSheets, sample.copies / perSheet));
  const share = Math.min(1, sheets / order.leastSheets);
  await nested(
    searching,
    order.demand.map((count) => Math.ceil(count * share)),
    order.supply,
    allowance,
  );
}

/** Has each thread improve one pattern. False if there is none that the search can work on. */
export async function topUpRound(
  searching: Searching,
  requests: Requests,
  allowance: Allowance,
): Promise<boolean> {
  const { order, planner, tools } = searching;
  const { relaxation } = planner;
  const round = Array.from({ length: tools.threads }, () => relaxation && requests.next(relaxation)).filter(
    (request) => request !== undefined,
  );
  const useful = round.filter(({ wanted }) => wanted.length > 0);
  for (const sheet of await Promise.all(
    useful.map(({ sheet, wanted }) => tools.topUp(sheet, wanted, allowance)),
  )) {
    const pattern = order.patternOf(sheet);
    requests.markFull(pattern);
    planner.pool.add(pattern);
  }
  return round.length > 0;
}

/** The best plan without its last sheet, and without other sheets that are cut only once, emptiest first. */
function withoutRemainder({ order, planner }: Searching): Cut[] {
  const kept = [...planner.best.cuts];
  const last = kept.pop();
  if (last && last.repeat > 1) kept.push({ ...last, repeat: last.repeat - 1 });
  const load = ({ pattern }: Cut): number => worth(pattern.counts, order.areas) / order.costs[pattern.stock];
  for (const single of kept.filter(({ repeat }) => repeat === 1).sort((a, b) => load(a) - load(b))) {
    if (sum(order.demandAfter(kept)) + sum(single.pattern.counts) > order.tuning.remainderCopies) continue;
    kept.splice(kept.indexOf(single), 1);
  }
  return kept;
}

export async function* nestRemainder(
  searching: Searching,
  budget: Budget,
  share: number,
): AsyncGenerator<Sheet[]> {
  const { order, planner } = searching;
  const kept = withoutRemainder(searching);
  const cuts = await nested(
    searching,
    order.demandAfter(kept),
    order.supplyAfter(kept),
    budget.allowance(share),
  );
  if (cuts.length > 0) yield* planner.complete([...kept, ...cuts], budget);
}
