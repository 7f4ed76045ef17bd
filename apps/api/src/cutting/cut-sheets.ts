// Marking sheets as cut, and taking that back.
import type { CutSheet, Transaction } from '@offcut/db';
import { addTo, type Stock, stockOf } from '@offcut/model';
import { type PhysicalSheet, stockUses } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { about, type Optional } from '../input/checks.ts';
import type { Documents } from '../layouts/documents.ts';
import { pieceOf, remnantCodes } from '../stock/remnant-names.ts';
import { putBackOnShelf, shelveRemnants, takeFromShelf } from '../stock/shelf.ts';
import { accept, alreadyCut, type Consent, claimJob, describe } from './accept-layouts.ts';
import { checkFree } from './check-free.ts';
import { type FloorNest, isCutAsAWhole, nestOf } from './nest.ts';
import { cutSheetsOf, layoutNow, settle, uncutOf } from './settle.ts';
import { type SheetState, stateOf } from './sheet-state.ts';
import { needsOf, numberOf, type Place, placesOf, sheetAlone, sheetAt } from './sheets.ts';

type RemnantInput = { readonly keepRemnants: boolean } & Optional<{ minRemnantSide: number }>;

/** For each pattern. */
async function leftoversOf(
  { run }: Tenant,
  { job, layout }: Documents,
  { keepRemnants, minRemnantSide }: RemnantInput,
): Promise<Stock[][]> {
  if (!keepRemnants) return layout.sheets.map(() => []);
  return about('minRemnantSide', run('The layout', 'leftovers', job, layout, minRemnantSide ?? undefined));
}

function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return [...groups.values()];
}

/** Prisma's own call takes seconds for 10,000 sheets. */
async function recordCut(
  tx: Transaction,
  { id, organizationId }: FloorNest,
  places: readonly Place[],
  { cutAt = new Date(), isInLedger = true } = {},
): Promise<void> {
  const [patterns, repeats] = [places.map(({ pattern }) => pattern), places.map(({ repeat }) => repeat)];
  await tx.$executeRaw`
    INSERT INTO "CutSheet" ("organizationId", "layoutId", "cutAt", "isInLedger", pattern, repeat)
    SELECT ${organizationId}, ${id}, ${cutAt}::timestamptz, ${isInLedger}::boolean, pattern, repeat
    FROM unnest(${patterns}::int[], ${repeats}::int[]) AS place (pattern, repeat)`;
}

/** Of some sheets of one pattern. */
function labelled(
  { id, layout }: FloorNest,
  sheets: readonly (Place & { layoutId: string })[],
  remnants: readonly Stock[],
) {
  const [{ pattern }] = sheets;
  const { repeat } = layout.sheets[pattern];
  return remnantCodes(id, pattern, remnants).map((code, at) => ({
    code,
    remnant: remnants[at],
    pieces: sheets.map((sheet) => ({ sheet, ...pieceOf(id, numberOf(layout, sheet), repeat, code) })),
  }));
}

/** The like remnants of a pattern's sheets become one item, with a piece for each sheet. */
async function cut(
  tenant: Tenant,
  tx: Transaction,
  nest: FloorNest,
  places: readonly Place[],
  leftoversAt: (pattern: number) => readonly Stock[],
): Promise<Rows['stockItem'][]> {
  const { job, origins } = nest;
  const needs = needsOf(nest);
  const all = places.map((place) => whereIs(nest, place));
  await recordCut(tx, nest, places);
  const remnants: Rows['stockItem'][][] = [];
  for (const alike of groupsOf(all, ({ pattern }) => needs[pattern].stock)) {
    const { stock, stockItemId: id } = needs[alike[0].pattern];
    const item = id ? await tx.stockItem.findFirst({ where: { id } }) : null;
    if (item) await takeFromShelf(tx, tenant, item, alike, ({ pattern }) => needs[pattern].length);
    const isPriced = origins.stock.some((each) => each.id === stock && each.priceCents !== null);
    const source = { stock: stockOf(job, stock), item, materialId: origins.materialId, isPriced };
    const leftovers = groupsOf(alike, ({ pattern }) => pattern).flatMap((sheets) =>
      labelled(nest, sheets, leftoversAt(sheets[0].pattern)),
    );
    remnants.push(await shelveRemnants(tx, tenant, source, leftovers));
  }
  return remnants.flat();
}

export async function openSheet(
  { db }: Tenant,
  row: Rows['layout'],
  place: Place,
): Promise<{ nest: FloorNest; sheet: PhysicalSheet }> {
  const nest = await nestOf(db, row);
  return { nest, sheet: sheetAt(nest, place) };
}

export const whereIs = ({ id }: FloorNest, { pattern, repeat }: Place) => ({ layoutId: id, pattern, repeat });

/** The sheet's row, if it is cut. A layout that was marked as a whole gets its rows now, so `settle` must follow. */
export async function cutSheetAt(tx: Transaction, nest: FloorNest, place: Place): Promise<CutSheet | null> {
  const row = await layoutNow(tx, nest);
  if (row.cutAt && isCutAsAWhole(row))
    await recordCut(tx, nest, placesOf(nest.layout), { cutAt: row.cutAt, isInLedger: false });
  return tx.cutSheet.findFirst({ where: whereIs(nest, place) });
}

/** Of a sheet that is not cut. `settle` must follow. */
export async function cutOne(
  tenant: Tenant,
  tx: Transaction,
  nest: FloorNest,
  sheet: PhysicalSheet,
  consent: Consent,
  leftovers: readonly Stock[] = [],
): Promise<void> {
  await accept(tenant, tx, nest, consent);
  const { length: remnants } = await cut(tenant, tx, nest, [sheet], () => leftovers);
  await tenant.audit('sheet.cut', nest.id, { ...(await describe(tx, nest, sheet)), remnants }, tx);
}

export async function markSheetCut(
  tenant: Tenant,
  row: Rows['layout'],
  input: Place & RemnantInput & Consent,
): Promise<SheetState> {
  const { nest, sheet } = await openSheet(tenant, row, input);
  const [leftovers] = await leftoversOf(tenant, sheetAlone(nest, sheet.pattern), input);
  return tenant.change(async (tx) => {
    if (await cutSheetAt(tx, nest, sheet))
      throw new Refusal('ALREADY_CUT', `Sheet ${sheet.number} is already marked as cut.`, 'repeat');
    await cutOne(tenant, tx, nest, sheet, input, leftovers);
    return stateOf(tx, await settle(tx, nest, true), nest, sheet);
  });
}

export async function unmarkSheetCut(tenant: Tenant, row: Rows['layout'], place: Place): Promise<SheetState> {
  const { nest, sheet } = await openSheet(tenant, row, place);
  const where = whereIs(nest, sheet);
  return tenant.change(async (tx) => {
    const stored = await cutSheetAt(tx, nest, sheet);
    if (stored?.isInLedger === false)
      throw new Refusal(
        'CUT_BEFORE_LEDGER',
        'This layout was marked as cut before stock had a ledger, so it is not known what one sheet took and left. To nest its parts again, mark them as spoiled, and correct the stock by hand.',
      );
    if (stored?.isRemnantGone)
      throw new Refusal(
        'REMNANT_USED',
        'This sheet left a remnant that has since been used and deleted, so it cannot be whole again. To nest its parts again, mark them as spoiled.',
      );
    if (stored) {
      await putBackOnShelf(tx, tenant, where);
      await tx.cutSheet.deleteMany({ where });
      await tenant.audit('sheet.uncut', nest.id, await describe(tx, nest, sheet), tx);
    }
    return stateOf(tx, await settle(tx, nest), nest, sheet);
  });
}

/** All sheets that remain. It tells of what has happened, so it does not ask what is left of the order. */
export async function markLayoutCut(
  tenant: Tenant,
  row: Rows['layout'],
  input: RemnantInput,
): Promise<{ layout: Rows['layout']; remnants: Rows['stockItem'][] }> {
  const nest = await nestOf(tenant.db, row);
  const leftovers = await leftoversOf(tenant, nest, input);
  return tenant.change(async (tx) => {
    const now = await layoutNow(tx, nest);
    if (now.cutAt) throw alreadyCut(now);
    await claimJob(tenant, tx, nest);
    const uncut = uncutOf(nest, await cutSheetsOf(tx, nest.id));
    await checkFree(tx, nest, uncut, { skipsDeleted: true });
    const remnants = await cut(tenant, tx, nest, uncut, (pattern) => leftovers[pattern]);
    const sheets = groupsOf(uncut, ({ pattern }) => pattern).map((places) => ({
      ...nest.layout.sheets[places[0].pattern],
      repeat: places.length,
    }));
    const stock = stockUses(nest.job, { sheets }).map(({ stock, pieces }) => ({ stock, pieces }));
    await tenant.audit('layout.cut', nest.id, { stock, remnants: remnants.length }, tx);
    return { layout: await settle(tx, nest, true), remnants };
  });
}
