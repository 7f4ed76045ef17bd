// Reservations and counts follow from whether a layout is accepted and which sheets are cut, and are only written here.
import type { CutSheet, OrganizationClient, Transaction } from '@offcut/db';
import { dealCopies } from '@offcut/planning';
import type { Rows } from '../access/rows.ts';
import { among, type LineCount, NO_COPIES } from './line-counts.ts';
import type { FloorNest } from './nest.ts';
import { keyOf, type Place, placesOf, sheetCount, totalNeeds } from './sheets.ts';

/** By `keyOf`. */
export type CutSheets = ReadonlyMap<string, Pick<CutSheet, 'spoiled'>>;

export async function cutSheetsOf(db: OrganizationClient, layoutId: string): Promise<CutSheets> {
  const rows = await db.cutSheet.findMany({
    where: { layoutId },
    select: { pattern: true, repeat: true, spoiled: true },
  });
  return new Map(rows.map((row) => [keyOf(row), row]));
}

export const uncutOf = ({ layout }: FloorNest, cut: CutSheets): Place[] =>
  placesOf(layout).filter((place) => !cut.has(keyOf(place)));

async function writeReservations(tx: Transaction, nest: FloorNest, held: readonly Place[]): Promise<void> {
  const { id: layoutId, organizationId } = nest;
  const needs = totalNeeds(nest, held);
  const items = await tx.stockItem.findMany({
    where: { id: { in: [...needs.keys()] } },
    select: { id: true },
  });
  const present = new Set(items.map(({ id }) => id));
  await tx.reservation.deleteMany({ where: { layoutId } });
  await tx.reservation.createMany({
    data: [...needs].flatMap(([stockItemId, { pieces, length }]) =>
      present.has(stockItemId) ? { organizationId, layoutId, stockItemId, pieces, length } : [],
    ),
  });
}

function talliesOf(nest: FloorNest, cut: CutSheets, isAccepted: boolean): Map<string, LineCount> {
  const tallies = new Map<string, Record<keyof LineCount, number>>();
  for (const sheet of dealCopies(nest)) {
    const row = cut.get(keyOf(sheet));
    if (!row && !isAccepted) continue;
    const spoiled = new Set(row?.spoiled);
    for (const [placement, { line }] of sheet.copies.entries()) {
      const tally = tallies.get(line.id) ?? { ...NO_COPIES };
      tally[row ? 'cut' : 'nested']++;
      if (spoiled.has(placement)) tally.spoiled++;
      tallies.set(line.id, tally);
    }
  }
  return tallies;
}

/** It writes only those that differ from what is stored. Prisma's own calls take seconds for 20,000 lines. */
async function writeTallies(tx: Transaction, nest: FloorNest, fresh: Map<string, LineCount>): Promise<void> {
  const { id: layoutId, organizationId, projectId } = nest;
  const stale: string[] = [];
  const stored = await tx.$queryRaw<(LineCount & { partId: string })[]>`
    SELECT "partId", nested, cut, spoiled FROM "LineTally"
    WHERE "organizationId" = ${organizationId} AND "layoutId" = ${layoutId}`;
  for (const { partId, nested, cut, spoiled } of stored) {
    const now = fresh.get(partId);
    if (now?.nested === nested && now.cut === cut && now.spoiled === spoiled) fresh.delete(partId);
    else stale.push(partId);
  }
  await tx.$executeRaw`
    DELETE FROM "LineTally"
    WHERE "organizationId" = ${organizationId} AND "layoutId" = ${layoutId} AND "partId" = ANY(${stale})`;
  const parts = await tx.part.findMany({
    where: { projectId, id: among([...fresh.keys()]) },
    select: { id: true },
  });
  const rows = parts.filter(({ id }) => fresh.has(id)).map(({ id }) => ({ id, ...fresh.get(id) }));
  await tx.$executeRaw`
    INSERT INTO "LineTally" ("organizationId", "layoutId", "projectId", "partId", nested, cut, spoiled)
    SELECT ${organizationId}, ${layoutId}, ${projectId}, id, nested, cut, spoiled
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS fresh (id text, nested int, cut int, spoiled int)`;
}

/** Ends every change of what is accepted, cut or spoiled. Without `accepts`, that stays as it is. */
export async function settle(tx: Transaction, nest: FloorNest, accepts?: boolean): Promise<Rows['layout']> {
  const { acceptedAt, cutAt } = await layoutNow(tx, nest);
  const isAccepted = accepts ?? Boolean(acceptedAt ?? cutAt);
  const where = { id: nest.id };
  const cut = await cutSheetsOf(tx, nest.id);
  await writeReservations(tx, nest, isAccepted ? uncutOf(nest, cut) : []);
  if (nest.isOfProject) await writeTallies(tx, nest, talliesOf(nest, cut, isAccepted));
  const data = {
    acceptedAt: isAccepted ? (acceptedAt ?? cutAt ?? new Date()) : null,
    cutAt: isAccepted && cut.size === sheetCount(nest.layout) ? (cutAt ?? new Date()) : null,
  };
  return tx.layout.update({ where, data, omit: { document: true } });
}

export const layoutNow = (tx: Transaction, { id }: { readonly id: string }): Promise<Rows['layout']> =>
  tx.layout.findFirstOrThrow({ where: { id }, omit: { document: true } });
