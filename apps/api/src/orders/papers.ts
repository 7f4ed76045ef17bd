import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { Refusal } from '@offcut/runtime';
import { memoize } from 'es-toolkit/function/memoize';
import type { Tenant } from '../access/tenant.ts';
import { ordersOf } from '../cutting/run-orders.ts';
import { safeFileName } from '../http/attachment.ts';
import { cautionsOf } from '../layouts/download.ts';
import type { Download } from '../layouts/write-download.task.ts';
import { quoteTermsOf } from '../organizations/quote-terms.ts';
import { asPlaced } from './as-placed.ts';
import type { Basis } from './basis.ts';
import { orderPieces } from './order-pieces.ts';
import type { Floor, PaperChoices, Priced } from './papers.task.ts';
import { opened } from './purchases.ts';
import type { ShopQuote } from './quote.ts';
import type { Subject } from './subjects.ts';
import { type Zipping, zipPieces } from './zip-pieces.ts';

const MOST_CAUTIONS = 50;

export const PAPERS = [
  ...(['everything.zip', 'labels.pdf', 'sorting.pdf'] as const),
  ...(['quote.pdf', 'quote.xlsx', 'quote.csv', 'purchases.pdf', 'purchases.csv'] as const),
];

export interface PaperRequest extends PaperChoices {
  readonly paper: (typeof PAPERS)[number];
  readonly customer?: string;
  readonly origin: string;
  /** Labels and sorting pictures are then only of the physical sheet of this number. */
  readonly sheet?: number;
}

type Paper = Download | (Zipping & { readonly name: string });

async function shopOf({ load, organizationId, services }: Tenant): Promise<PaperChoices> {
  const row = await load.parent('organization', organizationId);
  const { address, closing } = quoteTermsOf(row);
  const linesIn = (text: string): string[] => text.split('\n').filter(Boolean);
  return {
    unit: row.unit === 'INCH' ? 'in' : 'mm',
    currency: services.billing.prices.currency.toUpperCase(),
    shop: { name: row.name, address: linesIn(address), terms: linesIn(closing) },
  };
}

async function write(
  tenant: Tenant,
  subject: Subject,
  request: PaperRequest,
  told: Warning[],
): Promise<Paper> {
  const { paper, customer, origin, sheet, ...choices } = request;
  const { name: title } = await tenant.load.parent('project', subject.projectId);
  const options = { ...(await shopOf(tenant)), title, ...choices };
  // A customer's file does not give away what the shop calls the project.
  const name = safeFileName(
    paper === 'quote.pdf'
      ? `${customer ? `${customer}-` : ''}${paper}`
      : `${title}-${sheet ? `sheet-${sheet}-` : ''}${paper}`,
  );
  const open = memoize(opened);

  async function floor(bases: readonly Basis[]): Promise<Floor> {
    const orders = await ordersOf(tenant, subject.projectId);
    const nests = await Promise.all(
      bases.map(async (basis) => ({ ...(await open(basis)), layoutId: basis.layout?.id, orders })),
    );
    if (nests.some(({ layout }) => layout?.sheets.length)) return { origin, nests };
    throw new Refusal(
      'INVALID',
      'There is no layout to write this for. Run the order, and let a run finish.',
    );
  }
  async function priced({ shares, gaps: _, estimatedCopies: copies, ...quote }: ShopQuote): Promise<Priced> {
    if (copies > 0) told.push(warning('quote-estimated', { copies }));
    const nests = shares.map(async ({ basis, part }) => {
      const nest = await open(basis);
      return basis.estimate ? { ...nest, layout: undefined } : part ? asPlaced(nest) : nest;
    });
    return { quote, nests: await Promise.all(nests) };
  }

  const sheets = sheet ? [sheet] : undefined;
  if (paper === 'labels.pdf')
    return tenant.run('The file of labels', 'labelsFile', await floor(await subject.bases()), name, {
      ...options,
      sheets,
    });
  if (paper === 'sorting.pdf')
    return tenant.run('The sorting picture', 'sortingFile', await floor(await subject.bases()), name, {
      ...options,
      sheets,
    });
  if (paper.startsWith('quote'))
    return tenant.run('The quote', 'quoteFile', await priced(await subject.quote()), name, {
      ...options,
      customer,
    });
  if (paper !== 'everything.zip')
    return tenant.run('The purchase list', 'purchasesFile', await subject.purchases(), name, options);

  const { bases, whole, quote, purchases, isPast } = await subject.everything();
  const cautions = await Promise.all(
    bases.map(({ layout }) => (layout ? cautionsOf(tenant, layout.jobId) : [])),
  );
  const nests = (await floor(bases)).nests.map((nest, at) => ({
    ...nest,
    cautions: cautions[at].flatMap(({ messages }) => messages.slice(0, MOST_CAUTIONS)),
  }));
  for (const { code, messages } of cautions.flat())
    told.push(warning(code, { count: messages.length, first: messages[0] }));
  const shown = whole ? (await Promise.all(whole.map((basis) => open(basis)))).map(asPlaced) : nests;
  const overview = { shown, purchases, hasQuotes: !isPast };
  const pieces = orderPieces(tenant, { origin, nests }, await priced(quote), overview, options);
  return { name, ...(await zipPieces(pieces)) };
}

/** It warns of what the file lacks, and of runs that are short or stale, before the writer's own warnings. */
export async function paperOf(tenant: Tenant, subject: Subject, request: PaperRequest): Promise<Paper> {
  const told: Warning[] = [];
  const file = await write(tenant, subject, request, told);
  return { ...file, warnings: [...told, ...file.warnings] };
}
