// Which of the library's stock a material's job may count on.
import { quote } from '@offcut/model';
import { materialLabel, type RackItem } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import { invalid } from '../input/checks.ts';
import { freeName } from '../parts/part-document.ts';
import type { Choice } from '../stock/stock-choice.ts';
import type { MaterialOrder } from './material-order.ts';

type Wanting = Pick<MaterialOrder, 'material' | 'isAlone'>;

export interface Supplied {
  /** What may be used. The material's other items are there too, at a quantity of 0, for their prices and sizes. */
  readonly items: readonly RackItem[];
  /** Those that hold for it. Without any, a material has all its stock. */
  readonly choices: readonly Choice[];
}

/** A project without materials takes whatever was chosen. Otherwise stock of another material is never used. */
export const suits = ({ material, isAlone }: Wanting, { stockItem: { materialId } }: Choice): boolean =>
  materialId === null || materialId === material?.id || (!material && isAlone);

/** Of several materials that run together, none may count on stock that names no material. */
export const suitsInOrder = (wanting: Wanting, choice: Choice): boolean =>
  wanting.isAlone ? suits(wanting, choice) : choice.stockItem.materialId === (wanting.material?.id ?? null);

export function checkSuits(order: MaterialOrder, choices: readonly Choice[]): readonly Choice[] {
  const other = choices.find((choice) => !suits(order, choice));
  if (!other) return choices;
  throw invalid(
    'stock',
    `${quote(other.stockItem.name)} is of another material than the parts. Choose stock of ${quote(materialLabel(order.material))}.`,
  );
}

export const isAtHand = ({ stock, lengthOnHand }: RackItem): boolean =>
  stock.quantity !== 0 && lengthOnHand !== 0;

export function suppliedTo({ material, rack }: MaterialOrder, choices: readonly Choice[]): Supplied {
  const own = material ? rack.filter(({ materialId }) => materialId === material.id) : [];
  if (choices.length === 0) return { items: own, choices };
  const names = new Set<string>();
  const chosen = choices.flatMap(({ stockItem, quantity }): RackItem | never[] => {
    const item = rack.find(({ id }) => id === stockItem.id);
    if (!item || !isAtHand(item)) return item ?? [];
    const most = Math.min(quantity ?? Infinity, item.stock.quantity ?? Infinity);
    const id = freeName(item.stock.id, names);
    return { ...item, stock: { ...item.stock, id, ...(most < Infinity && { quantity: most }) } };
  });
  const others = own
    .filter((item) => chosen.every(({ id }) => id !== item.id))
    .map((item) => ({ ...item, stock: { ...item.stock, quantity: 0 } }));
  return { items: [...chosen, ...others], choices };
}

export function noStock({ material }: Wanting, { choices }: Supplied): Refusal {
  const message =
    choices.length > 0
      ? 'The chosen stock is used up, or reserved for accepted layouts. Add to its quantity, or choose other stock.'
      : material
        ? `No stock of ${quote(materialLabel(material))} is free. Add some to the library.`
        : 'Choose the stock to cut from.';
  return new Refusal('NO_STOCK', message, 'stock');
}
