// Reservations and counts follow from whether a layout is accepted and which sheets are cut, and are only written here.
import type { CutSheet, OrganizationClient, Transaction } from '@offcut/db';
import { dealCopies } from '@offcut/planning';
import { chunk } from 'es-toolkit/array/chunk';
import type { Rows } from '../access/rows.ts';
import { among, type LineCount, NO_COPIES } from './line-counts.ts';
import type { FloorNest } from './nest.ts';
import { keyOf, type Place, placesOf, sheetCount, totalNeeds } from './sheets.ts';

const ROWS_AT_ONCE = 2000;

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

/** Only those that differ from what is stored. */
async function writeTallies(tx: Transaction, nest: FloorNest, fresh: Map<string, LineCount>): Promise<void> {
  const { id: layoutId, organizationId, projectId } = nest;
  const outdated: string[] = [];
  const select = { partId: true, nested: true, cut: true, spoiled: true };
  for (const { partId, nested, cut, spoiled } of await tx.lineTally.findMany({
    where: { layoutId },
    select,
  })) {
    const now = fresh.get(partId);
    if (now?.nested === nested && now.cut === cut && now.spoiled === spoiled) fresh.delete(partId);
    else outdated.push(partId);
  }
  for (const ids of chunk(outdated, ROWS_AT_ONCE))
    await tx.lineTally.deleteMany({ where: { layoutId, partId: { in: ids } } });
  const parts = await tx.part.findMany({
    where: { projectId, id: among([...fresh.keys()]) },
    select: { id: true },
  });
  await tx.lineTally.createMany({
    data: parts.flatMap(({ id: partId }) => {
      const tally = fresh.get(partId);
      return tally ? { organizationId, layoutId, projectId, partId, ...tally } : [];
    }),
  });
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
