import type { Json, Transaction } from '@offcut/db';
import type { PhysicalSheet } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import { uniq } from 'es-toolkit/array/uniq';
import { pick } from 'es-toolkit/object/pick';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { invalid, type Optional, oneLine } from '../input/checks.ts';
import { checkFree } from './check-free.ts';
import { checkLeft } from './check-left.ts';
import { firstJobsIn } from './continued.ts';
import { type FloorNest, nestOf } from './nest.ts';
import { cutSheetsOf, layoutNow, settle, uncutOf } from './settle.ts';

const MOST_AT_ONCE = 500;

/** What the caller says is meant. */
export type Consent = Optional<{ move: boolean; allowExtra: boolean }>;

/** For the audit log. */
export async function describe(
  tx: Transaction,
  nest: FloorNest,
  sheet?: PhysicalSheet,
): Promise<Json<'AuditEvent.details'>> {
  const { name } = await tx.project.findFirstOrThrow({
    where: { id: nest.projectId },
    select: { name: true },
  });
  return { project: name, ...(sheet && pick(sheet, ['number', 'pattern', 'repeat'])) };
}

async function release(tenant: Tenant, tx: Transaction, nest: FloorNest): Promise<Rows['layout']> {
  await tenant.audit('layout.release', nest.id, await describe(tx, nest), tx);
  return settle(tx, nest, false);
}

/**
 * Only one version of a job is cut. With `move`, another that is merely accepted gives way, and so does one of a job
 * that continues it or that it continues, since that holds the same copies.
 */
export async function claimJob(
  tenant: Tenant,
  tx: Transaction,
  { id, jobId, projectId }: FloorNest,
  move?: boolean | null,
): Promise<void> {
  const cut = await tx.layout.findFirst({
    where: { jobId, id: { not: id }, OR: [{ cutAt: { not: null } }, { cutSheets: { some: {} } }] },
    omit: { document: true },
  });
  if (cut) throw alreadyCut(cut);
  const waiting = await tx.layout.findMany({
    where: { job: { projectId }, id: { not: id }, acceptedAt: { not: null }, cutSheets: { none: {} } },
    select: { id: true, organizationId: true, jobId: true, version: true },
  });
  if (waiting.length === 0) return;
  const firstOf = await firstJobsIn(tx, projectId);
  for (const rival of waiting.filter((each) => firstOf(each.jobId) === firstOf(jobId))) {
    const which =
      rival.jobId === jobId ? `Version ${rival.version} of this job` : 'A shorter or longer run of this job';
    if (!move)
      throw new Refusal(
        'ALREADY_ACCEPTED',
        `${which} is accepted. Nothing of it is cut, so the acceptance can be moved.`,
        'move',
      );
    await release(tenant, tx, await nestOf(tx, rival));
  }
}

export function alreadyCut({ version, cutAt }: Rows['layout']): Refusal {
  const message = cutAt
    ? `Version ${version} of this job is already marked as cut.`
    : `Sheets of version ${version} of this job are already cut. Go on with that version, or take them back.`;
  return new Refusal('ALREADY_CUT', message, 'layoutId');
}

/** One that is accepted or cut already stays as it is. */
export async function accept(
  tenant: Tenant,
  tx: Transaction,
  nest: FloorNest,
  { move, allowExtra }: Consent,
): Promise<Rows['layout']> {
  const row = await layoutNow(tx, nest);
  if (row.acceptedAt || row.cutAt) return row;
  if (nest.layout.sheets.length === 0)
    throw invalid('layoutId', 'The layout has no sheet to cut. Nest again.');
  await claimJob(tenant, tx, nest, move);
  const cut = await cutSheetsOf(tx, nest.id);
  const uncut = uncutOf(nest, cut);
  await checkFree(tx, nest, uncut);
  if (!allowExtra) await checkLeft(tx, nest, cut);
  await tenant.audit('layout.accept', nest.id, { ...(await describe(tx, nest)), sheets: uncut.length }, tx);
  return settle(tx, nest, true);
}

export async function acceptLayout(
  tenant: Tenant,
  row: Rows['layout'],
  consent: Consent,
): Promise<Rows['layout']> {
  const nest = await nestOf(tenant.db, row);
  return tenant.change((tx) => accept(tenant, tx, nest, consent));
}

/** All or none. */
export async function acceptLayouts(
  tenant: Tenant,
  projectId: string,
  input: Consent & { readonly layoutIds: readonly string[] },
): Promise<Rows['layout'][]> {
  const ids = uniq(input.layoutIds.map(oneLine));
  if (ids.length > MOST_AT_ONCE)
    throw invalid('layoutIds', `Accept at most ${MOST_AT_ONCE} layouts at once.`);
  const rows = await tenant.db.layout.findMany({
    where: { id: { in: ids }, job: { projectId } },
    omit: { document: true },
    orderBy: { id: 'asc' },
  });
  if (rows.length < ids.length)
    throw new Refusal('NOT_FOUND', 'The project has no such layout. It may have been deleted.', 'layoutIds');
  const firstOf = await firstJobsIn(tenant.db, projectId);
  if (new Set(rows.map(({ jobId }) => firstOf(jobId))).size < rows.length)
    throw invalid('layoutIds', 'Two of these are versions of one job. Choose one of them.');
  const nests: FloorNest[] = [];
  for (const row of rows) nests.push(await nestOf(tenant.db, row));
  return tenant.change(async (tx) => {
    const accepted: Rows['layout'][] = [];
    for (const nest of nests) accepted.push(await accept(tenant, tx, nest, input));
    return accepted;
  });
}

/** Frees the stock and the copies of the sheets that are not cut. */
export async function releaseLayout(tenant: Tenant, row: Rows['layout']): Promise<Rows['layout']> {
  const nest = await nestOf(tenant.db, row);
  return tenant.change(async (tx) => {
    const now = await layoutNow(tx, nest);
    return now.acceptedAt && !now.cutAt ? release(tenant, tx, nest) : now;
  });
}
