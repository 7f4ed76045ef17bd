// One material's purchase and quote.
import { type Job, type Layout, settleFill } from '@offcut/model';
import {
  type Nest,
  type Purchase,
  purchaseList,
  type Quote,
  type QuoteTerms,
  quoteOrder,
  type RackItem,
  type SolvedNest,
  solvedNest,
  stockedFrom,
  type Unstocked,
} from '@offcut/planning';
import { estimate, remnantsOf } from '@offcut/solver';

/** A basis, with its documents. */
export interface Opened extends Omit<Nest, 'sizes'> {
  readonly layout?: Layout;
  readonly items: readonly RackItem[];
}

/** The stock of a job that was given as a document is in no library, and is itself the sizes to buy. */
function sizesOf({ job, prices, items, material }: Opened): Nest['sizes'] {
  const own = job.stock.flatMap((stock): RackItem[] => {
    const { itemId, priceCents } = prices.find(({ id }) => id === stock.id) ?? {};
    return itemId ? [] : [{ stock, priceCents: priceCents ?? undefined }];
  });
  return stockedFrom([...items, ...own], material, job).sizes;
}

const remnants = (job: Job, layout: Layout) => remnantsOf(job, layout);

/** As planning takes them. Finding the remnants is work, so it is only done on request. */
export function demandsOf(
  all: readonly Opened[],
  withRemnants: boolean,
): { nests: SolvedNest[]; unstocked: Unstocked[] } {
  const [nests, unstocked]: [SolvedNest[], Unstocked[]] = [[], []];
  for (const opened of all) {
    const { items: _, layout, ...rest } = opened;
    const job = layout ? settleFill(rest.job, layout) : rest.job;
    const nest = { ...rest, job, sizes: sizesOf(opened) };
    if (!layout) unstocked.push(nest);
    else nests.push(withRemnants ? solvedNest(nest, layout, { remnants }) : { ...nest, layout });
  }
  return { nests, unstocked };
}

export function purchasesFor(opened: Opened): Promise<Purchase[]> {
  const { nests, unstocked } = demandsOf([opened], false);
  return purchaseList(nests, unstocked, estimate);
}

export function quoteFor(
  opened: Opened,
  purchases: readonly Purchase[],
  terms: QuoteTerms,
): Pick<Quote, 'lines' | 'warnings'> {
  const demands = demandsOf([opened], Boolean(terms.creditsRemnants || terms.creditsScrap));
  const { lines, warnings } = quoteOrder({ ...demands, purchases }, terms);
  return { lines, warnings };
}
