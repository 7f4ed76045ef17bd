import type { WriteOptions } from '@offcut/formats';
import type { Job } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { patternOf, sheetAlone, sheetCount } from '../cutting/sheets.ts';
import { changesSince } from '../jobs/changes-since.ts';
import { storedOrigins } from '../jobs/job-input.ts';
import type { Origins } from '../jobs/origins.ts';
import { type Documents, documentsOf, titleOf } from './documents.ts';
import { FILE_FORMATS } from './file-formats.ts';

export interface Caution {
  readonly code: 'order-short' | 'run-stale';
  readonly messages: readonly string[];
}

/** Stock without a price was given a cost for the solver's sake, which a report must not show as real. */
function withoutEstimates(job: Job, origins: Origins): Job {
  const unpriced = origins.stock.filter(({ stockItemId, priceCents }) => stockItemId && priceCents === null);
  const ids = new Set(unpriced.map(({ id }) => id));
  return { ...job, stock: job.stock.map((each) => (ids.has(each.id) ? { ...each, cost: undefined } : each)) };
}

/** What whoever cuts a job's layout must know: that the order was short, or has changed since. */
export async function cautionsOf(tenant: Tenant, jobId: string): Promise<Caution[]> {
  const shortfalls = (await storedOrigins(tenant, jobId)).project?.shortfalls ?? [];
  const changes = await changesSince(tenant, await tenant.load.parent('job', jobId));
  const all: Caution[] = [
    { code: 'order-short', messages: shortfalls.map(({ message }) => message) },
    { code: 'run-stale', messages: changes.map(({ message }) => message) },
  ];
  return all.filter(({ messages }) => messages.length > 0);
}

interface Opened {
  readonly title: string;
  readonly documents: Documents;
  readonly place?: WriteOptions['place'];
}

/** What a layout's files are written from, and what they are called. */
export async function openLayout(tenant: Tenant, row: Rows['layout'], format: unknown): Promise<Opened> {
  const title = (await titleOf(tenant, row)) + (row.version > 1 ? `-v${row.version}` : '');
  const { job, layout } = await documentsOf(tenant, row);
  const isReport = FILE_FORMATS.find(({ name }) => name === format)?.kind === 'report';
  const shown = isReport ? withoutEstimates(job, await storedOrigins(tenant, row.jobId)) : job;
  return { title, documents: { job: shown, layout } };
}

/** Only the physical sheet of this number, from 1. */
export function oneSheetOf({ title, documents }: Opened, number: number): Opened {
  const pattern = patternOf(documents.layout, number);
  return {
    title: `${title}-sheet-${number}`,
    documents: sheetAlone(documents, pattern),
    place: { number, count: sheetCount(documents.layout) },
  };
}
