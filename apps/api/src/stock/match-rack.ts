// Which item of the library each row of a rack list counts, so that a list can be imported again and again.
import { isDeepStrictEqual } from 'node:util';
import type { StockItem } from '@offcut/db';
import type { Stock } from '@offcut/model';
import { foldName } from '@offcut/planning';
import { groupBy } from 'es-toolkit';
import { stockOfItem } from './stock-document.ts';

export interface RackRow {
  readonly materialId: string | null;
  readonly name: string;
  readonly stock: Stock;
  readonly isRemnant: boolean;
}

interface Known extends RackRow {
  readonly item: StockItem;
}

/** Lists round what was given in inches. */
const SAME_WITHIN_MM = 0.06;

export function isSameSize(a: Stock, b: Stock): boolean {
  const isNear = (x: number, y: number): boolean => Math.abs(x - y) < SAME_WITHIN_MM;
  if (a.kind === 'roll' && b.kind === 'roll') return isNear(a.width, b.width);
  if (a.kind === 'sheet' && b.kind === 'sheet') return isNear(a.length, b.length) && isNear(a.width, b.width);
  // As stored, where there is no -0.
  return (
    a.kind === 'shape' &&
    b.kind === 'shape' &&
    isDeepStrictEqual(JSON.parse(JSON.stringify(a.outline)), b.outline)
  );
}

const keyOf = ({ materialId, stock }: RackRow): string => `${materialId} ${stock.kind}`;
const nameOf = ({ stock, name }: RackRow): string => `${stock.kind} ${foldName(name)}`;
const nameKeyOf = (row: RackRow): string => `${row.materialId} ${nameOf(row)}`;

/**
 * Within a material: by name and size, then by size, then by a name that only one row and one item have. A row without
 * a material may be any item of its name and size. No item is matched twice, so two like rows are two items.
 */
export function matchRack<Row extends RackRow>(
  rows: readonly Row[],
  items: readonly StockItem[],
): Map<Row, StockItem> {
  const known = items
    .toSorted((a, b) => Number(a.quantity === 0) - Number(b.quantity === 0))
    .map((item): Known => ({ ...item, stock: stockOfItem(item), item }));
  const [ofKind, ofName, rowsOfName] = [
    groupBy(known, keyOf),
    groupBy(known, nameKeyOf),
    groupBy(rows, nameKeyOf),
  ];
  const ofNameAlone = groupBy(known, nameOf);
  const passes: ((row: RackRow) => readonly Known[] | undefined)[] = [
    (row) => ofName[nameKeyOf(row)]?.filter(({ stock }) => isSameSize(row.stock, stock)),
    (row) =>
      ofKind[keyOf(row)]?.filter(
        ({ stock, isRemnant }) => isRemnant === row.isRemnant && isSameSize(row.stock, stock),
      ),
    (row) => {
      const namesakes = ofName[nameKeyOf(row)];
      return namesakes?.length === 1 && rowsOfName[nameKeyOf(row)].length === 1 ? namesakes : undefined;
    },
    (row) =>
      row.materialId
        ? undefined
        : ofNameAlone[nameOf(row)]?.filter(({ stock }) => isSameSize(row.stock, stock)),
  ];
  const matches = new Map<Row, StockItem>();
  const taken = new Set<Known>();
  for (const candidatesOf of passes)
    for (const row of rows) {
      const match = matches.has(row) ? undefined : candidatesOf(row)?.find((each) => !taken.has(each));
      if (!match) continue;
      taken.add(match);
      matches.set(row, match.item);
    }
  return matches;
}
