import { InputError, idGiver, quote, type Stock, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import type { Rack, RackItem } from '@offcut/planning';
import { parseName } from '../cells.ts';
import type { ListOptions } from '../columns.ts';
import { Measures } from '../measures.ts';
import { isOwnReport } from '../purpose.ts';
import { BadRows, cellOf, cellReader, headerOf, isBlank, ownRows } from '../row-cells.ts';
import { enabledTest, isAside, rowText } from '../row-kinds.ts';
import type { Row, Table } from '../table.ts';
import { columnWarnings } from '../unused-columns.ts';
import { RackDoubts } from './rack-doubts.ts';
import { type ListedMaterial, RackMaterials } from './rack-materials.ts';
import { type ListedPrice, priceCents, pricedLength, priceOf } from './rack-prices.ts';
import { piecesOf } from './rack-rows.ts';

export interface RackFile extends Rack {
  readonly warnings: readonly Warning[];
}

interface Entry {
  readonly row: number;
  readonly material: ListedMaterial;
  readonly price?: ListedPrice;
  /** Absent for a row that only describes its material. */
  readonly item?: RackItem;
}

/** For a file that was given as a rack. */
export function requiredRack(table: Table | undefined, name: string): Table {
  if (table && !isOwnReport(table)) return table;
  const columns = 'Material, Thickness, Length, Width, Quantity and Price';
  throw new InputError(`${name} holds no list of stock. It needs a header with columns such as ${columns}.`);
}

/** Such as `S235-3mm-2000x1000`. */
const idOf = ({ name, thickness }: ListedMaterial, size: string): string =>
  [
    name.replace(/[^\p{L}\p{N}.]+/gu, '-').replace(/^-|-$/g, ''),
    thickness && `${Number(thickness.toFixed(2))}mm`,
    size,
  ]
    .filter(Boolean)
    .join('-');

/** `drawn` has the pieces in each row's file, or why that cannot be read. */
export function rackOfTable(
  table: Table,
  { unit }: ListOptions,
  drawn: ReadonlyMap<Row, readonly Stock[] | InputError> = new Map(),
): RackFile {
  const file = table.name;
  const warnings = [...(table.warnings ?? []), ...columnWarnings(table)];
  const [measures, bad] = [new Measures(table, unit), new BadRows(file)];
  const materials = new RackMaterials(table, measures);
  const isEnabled = enabledTest(table);
  const disabled: number[] = [];
  const doubts = new RackDoubts(measures);
  const hasLengths = table.columns.has('length') || table.columns.has('onHand');

  const entriesOf = (row: Row): Entry[] => {
    const read = cellReader(table, row);
    const written = read('file', String);
    if (!drawn.has(row) && isAside(table, row)) {
      warnings.push(warning('row-skipped', { kind: 'no-stock', file, row: row.number, text: rowText(row) }));
      return [];
    }
    if (!isEnabled(read)) {
      disabled.push(row.number);
      return [];
    }
    const pieces = drawn.get(row);
    if (pieces instanceof InputError) throw pieces;
    if (written && !pieces)
      throw new InputError(`${quote(written)} is not there. Put the drawing beside the list.`);
    const named = measures.material(read, !written);
    const material = materials.note(named ?? { name: '' }, read, row.number);
    const [price, rate] = (['price', 'rate'] as const).map((column) =>
      priceOf(read, column, headerOf(table, column), materials.numbersOf(column)),
    );
    const entry = { row: row.number, material, price: rate ?? price };
    const isEmpty = (['length', 'width', 'size', 'quantity', 'onHand'] as const).every((column) =>
      isBlank(cellOf(table, row, column)),
    );
    if (isEmpty && named && !pieces) return [entry];
    const name = read('name', parseName) ?? read('label', parseName);
    const lay = materials.layOf(read, true);
    const pricedBy = pricedLength(read, headerOf(table, rate ? 'rate' : 'price'));
    const isQuantityLength =
      pricedBy !== undefined &&
      !hasLengths &&
      !/roll|rouleau/i.test(headerOf(table, 'quantity') + cellOf(table, row, 'quantity'));
    const isOfRolls =
      /roll/i.test(headerOf(table, 'length')) || (table.columns.has('onHand') && !read('length', String));
    const own = piecesOf(read, measures, { grain: lay.grain, pricedBy, isOfRolls, isQuantityLength }, pieces);
    if (own.length > 0) doubts.see(row.number, read, own[0], material, lay, isQuantityLength);
    return own.map(({ stock, ...piece }) => ({
      ...entry,
      ...(price && stock.kind !== 'roll' && { price }),
      item: { ...piece, stock: { ...stock, id: name ?? (pieces ? stock.id : idOf(material, stock.id)) } },
    }));
  };
  const unlessBad = <Result>(row: number, make: () => Result[]): Result[] => {
    try {
      return make();
    } catch (error) {
      bad.caught(row, error);
      return [];
    }
  };

  const entries = ownRows(table).flatMap((row) => unlessBad(row.number, () => entriesOf(row)));
  // Any row may give the density that a price by weight needs, so prices come last.
  const priced = entries.flatMap(({ row, material, price, item }) =>
    unlessBad(row, () => {
      const cents = price && priceCents(price, material, item);
      return item ? [{ material, item: cents === undefined ? item : { ...item, priceCents: cents } }] : [];
    }),
  );
  bad.refuse();
  const freeId = idGiver(priced.map(({ item }) => item.stock.id));
  const items = priced.map(({ material, item }): RackItem => {
    const { name, thickness } = material;
    return {
      ...item,
      stock: { ...item.stock, id: freeId(item.stock.id) },
      ...(materials.isKnown(material) && {
        material: thickness === undefined ? { name } : { name, thickness },
      }),
    };
  });
  if (disabled.length > 0) warnings.push(warning('row-skipped', { kind: 'disabled', file, rows: disabled }));
  if (items.length === 0) warnings.push(warning('no-stock', { file }));
  return {
    items,
    materials: materials.all(),
    warnings: [...warnings, ...doubts.warnings(file, materials.all())],
  };
}
