import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { Refusal } from '@offcut/runtime';
import { memoize } from 'es-toolkit/function/memoize';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { ordersOf } from '../cutting/run-orders.ts';
import type { Group } from '../groups/group.ts';
import { safeFileName } from '../http/attachment.ts';
import { cautionsOf } from '../layouts/download.ts';
import type { Download } from '../layouts/write-download.task.ts';
import { quoteTermsOf } from '../organizations/quote-terms.ts';
import type { Basis } from './basis.ts';
import { orderPieces } from './order-pieces.ts';
import { basesOfLayout, basesOfRun } from './overview.ts';
import type { Floor, PaperChoices, Priced } from './papers.task.ts';
import { previewOrder, unstockedOfPreview } from './preview-order.ts';
import { projectQuoteOf } from './project-quote.ts';
import { opened, purchasesOf } from './purchases.ts';
import { quoteOf, type ShopQuote, wholly } from './quote.ts';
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

/** What papers are asked of. */
export interface Subject {
  readonly projectId: string;
  bases(): Promise<Basis[]>;
  quote(): Promise<ShopQuote>;
}

export const projectSubject = (tenant: Tenant, { id }: Rows['project']): Subject => ({
  projectId: id,
  bases: async () => unstockedOfPreview(tenant, await previewOrder(tenant, id)),
  quote: () => projectQuoteOf(tenant, id),
});

/** Its quote is the project's, so that a re-cut's files quote nobody for a spoiled part. */
export const runSubject = (tenant: Tenant, group: Group): Subject => ({
  projectId: group.projectId,
  bases: () => basesOfRun(tenant, group),
  quote: () => projectQuoteOf(tenant, group.projectId),
});

export const layoutSubject = async (tenant: Tenant, layout: Rows['layout']): Promise<Subject> => ({
  projectId: (await tenant.load.parent('job', layout.jobId)).projectId,
  bases: () => basesOfLayout(tenant, layout),
  quote: async () => quoteOf(tenant, wholly(await basesOfLayout(tenant, layout))),
});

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
  const bases = memoize(subject.bases);
  const open = memoize(opened, { getCacheKey: ({ facts }: Basis) => JSON.stringify(facts) });

  async function floor(): Promise<Floor> {
    const orders = await ordersOf(tenant, subject.projectId);
    const nests = await Promise.all(
      (await bases()).map(async (basis) => ({ ...(await open(basis)), layoutId: basis.layout?.id, orders })),
    );
    if (nests.some(({ layout }) => layout?.sheets.length)) return { origin, nests };
    throw new Refusal(
      'INVALID',
      'There is no layout to write this for. Run the order, and let a run finish.',
    );
  }
  async function priced(): Promise<Priced> {
    const { shares, gaps: _, unquotedCopies: copies, ...quote } = await subject.quote();
    if (copies) told.push(warning('quote-short', { copies }));
    return { quote, nests: await Promise.all(shares.map(({ basis }) => open(basis))) };
  }

  const sheets = sheet ? [sheet] : undefined;
  if (paper === 'labels.pdf')
    return tenant.run('The file of labels', 'labelsFile', await floor(), name, { ...options, sheets });
  if (paper === 'sorting.pdf')
    return tenant.run('The sorting picture', 'sortingFile', await floor(), name, { ...options, sheets });
  if (paper.startsWith('quote'))
    return tenant.run('The quote', 'quoteFile', await priced(), name, { ...options, customer });
  const purchases = await purchasesOf(tenant, await bases());
  if (paper !== 'everything.zip')
    return tenant.run('The purchase list', 'purchasesFile', purchases, name, options);

  const cautions = await Promise.all(
    (await bases()).map(({ layout }) => (layout ? cautionsOf(tenant, layout.jobId) : [])),
  );
  const nests = (await floor()).nests.map((nest, at) => ({
    ...nest,
    cautions: cautions[at].flatMap(({ messages }) => messages.slice(0, MOST_CAUTIONS)),
  }));
  for (const { code, messages } of cautions.flat())
    told.push(warning(code, { count: messages.length, first: messages[0] }));
  const pieces = orderPieces(tenant, { origin, nests }, await priced(), purchases, options);
  return { name, ...(await zipPieces(pieces)) };
}

/** It warns of what the file lacks, and of runs that are short or stale, before the writer's own warnings. */
export async function paperOf(tenant: Tenant, subject: Subject, request: PaperRequest): Promise<Paper> {
  const told: Warning[] = [];
  const file = await write(tenant, subject, request, told);
  return { ...file, warnings: [...told, ...file.warnings] };
}
