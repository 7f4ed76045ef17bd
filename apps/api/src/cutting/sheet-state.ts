// One physical sheet, as it is now.
import type { OrganizationClient } from '@offcut/db';
import { orderMarker } from '@offcut/formats';
import { addTo } from '@offcut/model';
import type { NestLine, PhysicalSheet } from '@offcut/planning';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { presentLines, withCustomers } from '../jobs/present-lines.ts';
import { standing } from '../stock/shelf.ts';
import { type FloorNest, isCutAsAWhole, nestOf } from './nest.ts';
import { ordersOf } from './run-orders.ts';
import { findSheet } from './sheets.ts';

export interface SheetState extends PhysicalSheet {
  readonly row: Rows['layout'];
  readonly nest: FloorNest;
  readonly cutAt: Date | null;
  readonly spoiled: number[];
}

type SheetLine = NestLine & { readonly placements: number[] };
export type MarkedLine = SheetLine & { readonly letter: string; readonly rank: number };

/** In the order of their first copies. */
export function linesOn({ copies }: PhysicalSheet): SheetLine[] {
  const lines = new Map<NestLine, number[]>();
  for (const [placement, { line }] of copies.entries()) addTo(lines, line, placement);
  return [...lines].map(([line, placements]) => ({ ...line, placements }));
}

/** With the letter of each line's order, as on the labels, and its place among all the project's orders. */
export async function markedLinesOn(tenant: Tenant, sheet: SheetState): Promise<MarkedLine[]> {
  const present = await presentLines(tenant, sheet.nest.projectId);
  const lines = withCustomers(sheet.nest.lines, present);
  const markOf = orderMarker([
    { ...sheet.nest, lines, orders: await ordersOf(tenant, sheet.nest.projectId) },
  ]);
  return withCustomers(linesOn(sheet), present).map((line) => ({
    ...line,
    letter: markOf(line).letter,
    rank: markOf(line).rank,
  }));
}

export async function stateOf(
  db: OrganizationClient,
  row: Rows['layout'],
  nest: FloorNest,
  sheet: PhysicalSheet,
): Promise<SheetState> {
  const { pattern, repeat } = sheet;
  const cut = await db.cutSheet.findFirst({ where: { layoutId: row.id, pattern, repeat } });
  const cutAt = cut?.cutAt ?? (isCutAsAWhole(row) ? row.cutAt : null);
  return { ...sheet, row, nest, cutAt, spoiled: cut?.spoiled ?? [] };
}

export async function sheetOf(
  { db, load }: Tenant,
  row: Rows['layout'],
  number: number,
): Promise<SheetState | undefined> {
  const [nest] = await load.grouped(`nest of ${row.id}`, 'id', row.id, async () => [await nestOf(db, row)]);
  const sheet = findSheet(nest, number);
  return sheet && stateOf(db, row, nest, sheet);
}

/** Those that are not deleted. */
export async function remnantsOfSheet(
  { db }: Tenant,
  { row, pattern, repeat }: SheetState,
): Promise<Rows['stockItem'][]> {
  const movements = await standing(db, { layoutId: row.id, pattern, repeat }, 'REMNANT');
  return movements.map(({ stockItem }) => stockItem).filter(({ removedAt }) => !removedAt);
}
