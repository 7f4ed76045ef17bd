// "Download everything", in tasks that each stay within the sandbox's limits however many materials and customers there are.
import { ORDER_PAPERS, type OrderPaper } from '@offcut/formats';
import { type Part, quote as quoted } from '@offcut/model';
import {
  type CustomerQuote,
  materialLabel,
  type Purchase,
  type QuotedLine,
  quoteOfLines,
} from '@offcut/planning';
import { difference } from 'es-toolkit/array/difference';
import type { Tenant } from '../access/tenant.ts';
import type { Floor, PaperChoices, Piece, Priced, Source } from './papers.task.ts';
import type { Opened } from './settle.task.ts';

const OF_NEST = difference<OrderPaper>(ORDER_PAPERS, ['quotes', 'costs', 'purchases', 'overview']);
/** In one task. One customer may have more lines. */
const MOST = { customers: 100, lines: 2000 };

const outlined = ({ source: _, ...part }: Part): Part => part;

/** Without the drawings' own entities, which are most of a job, and which only its own folder needs. */
const light = (nest: Opened): Opened => ({
  ...nest,
  job: { ...nest.job, parts: nest.job.parts.map(outlined) },
});

function* batchesOf(customers: readonly CustomerQuote[]): Generator<QuotedLine[]> {
  let [batch, count]: [QuotedLine[], number] = [[], 0];
  for (const [at, { lines }] of customers.entries()) {
    batch = batch.concat(lines);
    if (++count < MOST.customers && batch.length < MOST.lines && at < customers.length - 1) continue;
    yield batch;
    [batch, count] = [[], 0];
  }
}

/** As much of the nests as gives these lines' pictures. */
function pictured(nests: readonly Opened[], wanted: readonly QuotedLine[]): Opened[] {
  const ids = new Set(wanted.map(({ id }) => id));
  return nests.flatMap(({ job, lines: all }) => {
    const lines = all.filter(({ id }) => ids.has(id));
    const used = new Set(lines.map(({ part }) => part));
    const parts = job.parts.filter(({ id }) => used.has(id)).map(outlined);
    return lines.length > 0 ? { job: { ...job, parts }, lines, items: [], prices: [] } : [];
  });
}

interface Overview {
  /** The nests that it counts. */
  readonly shown: readonly Opened[];
  readonly purchases: readonly Purchase[];
  /** The quote is also written as files of its own. */
  readonly hasQuotes: boolean;
}

/** The quote may rest on other nests than those that are to be cut, as it does beside a re-cut. */
export async function* orderPieces(
  { run }: Tenant,
  { origin, nests }: Floor,
  priced: Priced,
  { shown, purchases, hasQuotes }: Overview,
  options: PaperChoices,
): AsyncGenerator<Piece> {
  let earlier: string[] = [];
  async function write(subject: string, papers: OrderPaper[], given: Partial<Source>): Promise<Piece> {
    const source = { origin, nests: [], purchases: [], quote: quoteOfLines([], []), ...given };
    const piece = await run(subject, 'orderPiece', source, papers, { ...options, earlier });
    earlier = earlier.concat(piece.entries.map(([name]) => name));
    return piece;
  }
  const { quote } = priced;
  yield write('The overview', ['overview', 'purchases'], { nests: shown.map(light), quote, purchases });
  if (hasQuotes) yield write('The quote', ['costs'], { nests: priced.nests.map(light), quote, purchases });
  for (const nest of nests.filter(({ layout }) => layout))
    yield write(`The folder of ${quoted(materialLabel(nest.material))}`, OF_NEST, { nests: [nest] });
  for (const lines of batchesOf(hasQuotes ? quote.customers : []))
    yield write('A quote', ['quotes'], {
      nests: pictured(priced.nests, lines),
      quote: quoteOfLines(lines, []),
    });
}
