import { idGiver, type Job, type Layout, type Stock } from '@offcut/model';
import type { Quote, QuoteTerms } from '../quote/quote.ts';
import { quoteOrder } from '../quote/quote-order.ts';
import type { Nest, SolvedNest, Unstocked } from './nest.ts';
import { type Nester, type Purchase, purchaseList } from './purchases.ts';
import type { OrderPlan } from './split-order.ts';

/** All that an order's files are written from. */
export interface OrderResult {
  readonly nests: readonly SolvedNest[];
  readonly unstocked: readonly Unstocked[];
  readonly quote: Quote;
  readonly purchases: readonly Purchase[];
}

/** The solver, which planning is handed. */
export interface Engine {
  /** A short search, for the purchase list. */
  readonly estimate: Nester;
  remnants(job: Job, layout: Layout): readonly Stock[];
}

/** The nest with its layout, and with the remnants of each pattern. They are numbered through the whole layout. */
export function solvedNest(nest: Nest, layout: Layout, { remnants }: Pick<Engine, 'remnants'>): SolvedNest {
  let number = 0;
  const freeId = idGiver([]);
  for (const { id } of nest.job.stock) freeId(id);
  const left = layout.sheets.map((sheet) =>
    remnants(nest.job, { ...layout, sheets: [sheet] }).map((stock) => ({
      ...stock,
      id: freeId(`${sheet.stock}-remnant-${++number}`),
    })),
  );
  return { ...nest, layout, remnants: left };
}

/** From the layouts, one for each of the plan's nests, to the quote and the purchase list. */
export async function settleOrder(
  { nests: planned, unstocked }: Pick<OrderPlan, 'nests' | 'unstocked'>,
  layouts: readonly Layout[],
  engine: Engine,
  terms: QuoteTerms = {},
): Promise<OrderResult> {
  const nests = planned.map((nest, index) => solvedNest(nest, layouts[index], engine));
  const purchases = await purchaseList(nests, unstocked, engine.estimate);
  return { nests, unstocked, purchases, quote: quoteOrder({ nests, unstocked, purchases }, terms) };
}
