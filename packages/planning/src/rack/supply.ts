import { idGiver, type Part, type RollStock } from '@offcut/model';
import type { Material } from '../materials/material.ts';
import { turnedBoxes } from './ample.ts';
import { pricedArea, pricer } from './prices.ts';
import { type RackItem, type Supply, withCost } from './rack.ts';

export interface Stocked {
  /** What is at hand and goes into the job. */
  readonly supply: readonly Supply[];
  /** The sheets or the roll that more can be bought of, each without a limit. */
  readonly sizes: readonly Supply[];
  /** At hand, but left out because a roll must be a job's only stock. */
  readonly passedOver: readonly RackItem[];
}

/** Whole markers of what is on hand, or one as long as all of it. */
function onHand(stock: RollStock, length: number): RollStock {
  const maxLength = Math.min(stock.maxLength ?? Infinity, length);
  return {
    ...stock,
    maxLength,
    quantity: Math.min(stock.quantity ?? Infinity, Math.floor(length / maxLength)),
  };
}

/** How wide a roll must be at least, going by the parts' boxes. */
const leastWidth = (parts: readonly Part[]): number =>
  parts.reduce((widest, part) => {
    const widths = turnedBoxes(part).map(([, across]) => across);
    return widths.length > 0 ? Math.max(widest, Math.min(...widths)) : widest;
  }, 0);

/** Sheets, unless there are only remnants beside a roll. Of several rolls, the cheapest by area that is wide enough. */
function oneJobOf(
  items: readonly RackItem[],
  price: (item: RackItem) => number | null,
  width: number,
): RackItem[] {
  const pieces = items.filter(({ stock }) => stock.kind !== 'roll');
  if (pieces.length === items.length || pieces.some(({ isRemnant }) => !isRemnant)) return pieces;
  const rolls = items.flatMap((item) => {
    const { stock, lengthOnHand = Number.MAX_VALUE } = item;
    if (stock.kind !== 'roll') return [];
    const rate = (price(item) ?? 0) / pricedArea(item);
    return {
      item,
      lack: Math.max(0, width - stock.width),
      rate,
      area: lengthOnHand * Math.min(1, stock.width / 1e6),
    };
  });
  return [rolls.sort((a, b) => a.lack - b.lack || a.rate - b.rate || b.area - a.area)[0].item];
}

export function stockedFrom(
  items: readonly RackItem[],
  material: Material | undefined,
  { parts, margin }: { readonly parts: readonly Part[]; readonly margin: number },
): Stocked {
  const price = pricer(items, material);
  const width = leastWidth(parts) + 2 * margin;
  const supplyOf = (chosen: readonly RackItem[]): Supply[] => {
    const freeId = idGiver(chosen.map(({ stock }) => stock.id));
    return chosen.map((item) => {
      const { stock, lengthOnHand, id } = item;
      const priceCents = price(item);
      const limited =
        stock.kind === 'roll' && lengthOnHand !== undefined ? onHand(stock, lengthOnHand) : stock;
      return { stock: { ...withCost(limited, priceCents), id: freeId(stock.id) }, itemId: id, priceCents };
    });
  };
  const atHand = items.filter(({ stock, lengthOnHand }) => stock.quantity !== 0 && lengthOnHand !== 0);
  const used = oneJobOf(atHand, price, width);
  const forSale = items
    .filter(({ stock, isRemnant }) => !isRemnant && stock.kind !== 'shape')
    .map(({ lengthOnHand: _, stock: { quantity: __, ...stock }, ...item }) => ({ ...item, stock }));
  // An unpriced piece among priced sheets is an offcut, whatever the list calls it.
  const priced = forSale.filter(({ priceCents }) => priceCents !== undefined);
  return {
    supply: supplyOf(used),
    sizes: supplyOf(oneJobOf(priced.length > 0 ? priced : forSale, price, width)),
    passedOver: used.length < atHand.length ? atHand.filter((item) => !used.includes(item)) : [],
  };
}
