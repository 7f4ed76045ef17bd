// A short nest of one material's lines that is not kept, and only tells what they would take.
import { type Layout, parseJob } from '@offcut/model';
import {
  isAmple,
  type Nest,
  type Nester,
  type Purchase,
  planOrder,
  purchaseList,
  type RackItem,
  splitOrder,
} from '@offcut/planning';
import { estimate } from '@offcut/solver';
import { type Asking, argumentsOf } from '../jobs/plan-lines.task.ts';

export interface Trial extends Pick<Nest, 'job' | 'lines' | 'prices'> {
  /** Absent where no stock is at hand. */
  readonly layout?: Layout;
  /** For what the stock does not hold. */
  readonly purchases: readonly Purchase[];
}

/** The lines as a job, of which nothing is placed or bought. */
export function untried(asking: Asking, items: readonly RackItem[]): Trial {
  const { order, rack, distances } = argumentsOf(asking, items);
  const { nests, unstocked } = splitOrder(order, rack, distances);
  const [{ job, lines }] = [...nests, ...unstocked];
  return { job, lines, prices: [], purchases: [] };
}

export const isSureToFit = (asking: Asking, items: readonly RackItem[]): boolean =>
  isAmple(untried(asking, items).job);

/** On the stock, and then on the sizes to buy. Due dates would only cost another search. */
export async function tryLines(asking: Asking, items: readonly RackItem[]): Promise<Trial> {
  const undated = asking.lines.map(({ due: _, ...line }) => line);
  const { order, rack, distances } = argumentsOf({ ...asking, lines: undated }, items);
  const tried = new Map<unknown, Promise<Layout>>();
  const untilWhole: Nester = (job) => {
    const layout = tried.get(job) ?? estimate(parseJob(job, 'The project'), true);
    tried.set(job, layout);
    return layout;
  };
  const { nests, unstocked } = await planOrder(order, rack, untilWhole, distances);
  const solved = nests[0] && { ...nests[0], layout: await untilWhole(nests[0].job) };
  const { job, lines } = solved ?? unstocked[0];
  const dues = new Map(asking.lines.map(({ id, due }) => [id, due]));
  return {
    ...{ job, prices: solved?.prices ?? [], layout: solved?.layout },
    lines: lines.map((line) => ({ ...line, due: dues.get(line.id) })),
    purchases: await purchaseList(solved ? [solved] : [], unstocked, estimate),
  };
}
