import {
  type Material as MaterialRow,
  type Prisma,
  type StockItem,
  type Transaction,
  updateEach,
} from '@offcut/db';
import { quote } from '@offcut/model';
import type { Rack, RackItem } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import { pick } from 'es-toolkit';
import { given } from '../input/checks.ts';
import { fillMaterials } from '../materials/fill-materials.ts';
import { materialNamer } from '../materials/name-materials.ts';
import { madeOf } from './made-of.ts';
import { isSameSize, matchRack, type RackRow } from './match-rack.ts';
import { correctEach, type Mover, openStock } from './movements.ts';
import { geometryOf, itemOfStock, sizeOf, stockOfItem } from './stock-document.ts';
import { checkDetails } from './stock-input.ts';

type Named = Pick<MaterialRow, 'name' | 'thickness'>;
type Figures = Pick<StockItem, 'length' | 'width' | 'quantity' | 'lengthOnHand' | 'priceCents'>;

/** It holds no ids, so it is the same each time that the same would be done. */
export interface RackChanges {
  /** Those that are new or have new values, with the names of these. */
  readonly materials: readonly (Named & { readonly isNew: boolean; readonly values: readonly string[] })[];
  /** Those that are new, and have no `before`, or that change. */
  readonly items: readonly (Pick<StockItem, 'name' | 'kind'> & {
    readonly material: Named | null;
    readonly before: Figures | null;
    readonly after: Figures;
  })[];
  /** How many items the list agrees with, and how many it does not have. Both stay as they are. */
  readonly same: number;
  readonly unlisted: number;
}

interface Row extends RackRow {
  readonly data: Prisma.StockItemCreateManyInput;
}

const figuresOf = (item: StockItem): Figures => ({
  ...pick(sizeOf(item), ['length', 'width']),
  ...pick(item, ['quantity', 'lengthOnHand', 'priceCents']),
});

function rowOf(
  organizationId: string,
  { stock, isRemnant = false, ...item }: RackItem,
  material: MaterialRow | null,
): Row {
  const priceCents = item.priceCents === undefined ? null : Math.round(item.priceCents);
  const data = {
    ...itemOfStock(organizationId, stock),
    ...madeOf(material),
    isRemnant,
    priceCents,
    lengthOnHand: item.lengthOnHand,
  };
  try {
    checkDetails(data.kind, pick(data, ['quantity', 'lengthOnHand', 'priceCents']));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, `${quote(data.name)}: ${error.message}`) : error;
  }
  return { name: data.name, materialId: data.materialId, stock, isRemnant, data };
}

/** What a row leaves empty stays. */
async function recount(
  tx: Transaction,
  mover: Mover,
  matches: readonly (readonly [Row, StockItem])[],
  note: string,
): Promise<void> {
  const counts = matches.map(([{ data }, item]) => ({
    item,
    to: given(pick(data, ['quantity', 'lengthOnHand'])),
  }));
  await correctEach(tx, mover, counts, note);
  const prices = matches.flatMap(([{ data }, { id, priceCents }]) =>
    data.priceCents === null || data.priceCents === priceCents
      ? []
      : { id, priceCents: data.priceCents, updatedAt: new Date() },
  );
  await updateEach(tx, 'StockItem', { priceCents: 'int', updatedAt: 'timestamptz' }, prices);
  for (const [{ stock }, item] of matches)
    if (!isSameSize(stock, stockOfItem(item)))
      await tx.stockItem.update({ where: { id: item.id }, data: geometryOf(stock) });
}

/** Takes a rack for a count of the library: rows that are items of it correct those, and the others are added. */
export async function shelveRack(
  tx: Transaction,
  mover: Mover,
  rack: Rack,
  note: string,
): Promise<RackChanges> {
  const { organizationId } = mover;
  const library = () => tx.stockItem.findMany({ where: { removedAt: null }, orderBy: { id: 'asc' } });
  const oldIds = new Set((await tx.material.findMany({ select: { id: true } })).map(({ id }) => id));
  const idOf = await materialNamer(tx, organizationId);
  const ids: (string | undefined)[] = [];
  for (const { material } of rack.items) ids.push(material && (await idOf(material)));
  const filled = await fillMaterials(tx, idOf, rack.materials ?? []);
  const materials = await tx.material.findMany({ orderBy: { id: 'asc' } });
  const materialOf = (wanted?: string | null): MaterialRow | null =>
    materials.find(({ id }) => id === wanted) ?? null;

  const rows = rack.items.map((item, at) => rowOf(organizationId, item, materialOf(ids[at])));
  const before = new Map((await library()).map((item) => [item.id, item]));
  const matches = matchRack(rows, [...before.values()]);
  await recount(tx, mover, [...matches], note);
  const added = rows.flatMap((row) => (matches.has(row) ? [] : row.data));
  await openStock(tx, mover, added, (to) => [{ kind: 'OPENING', to, note }]);

  const items = (await library()).flatMap((item) => {
    const [old, material] = [before.get(item.id), materialOf(item.materialId)];
    const change = { before: old ? figuresOf(old) : null, after: figuresOf(item) };
    if (JSON.stringify(change.before) === JSON.stringify(change.after)) return [];
    return {
      ...pick(item, ['name', 'kind']),
      material: material && pick(material, ['name', 'thickness']),
      ...change,
    };
  });
  return {
    materials: materials
      .filter(({ id }) => !oldIds.has(id) || filled.has(id))
      .map(({ id, name, thickness }) => ({
        name,
        thickness,
        isNew: !oldIds.has(id),
        values: filled.get(id) ?? [],
      })),
    items,
    same: rows.length - items.length,
    unlisted:
      [...before.values()].filter(({ quantity }) => quantity !== 0).length -
      [...matches.values()].filter(({ quantity }) => quantity !== 0).length,
  };
}
