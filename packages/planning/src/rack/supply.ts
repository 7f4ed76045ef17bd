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

/** Each is tried with a short search. */
const MOST_ROLLS = 4;

/**
 * The sets of items that can be one job's stock, the likeliest first: sheets, then rolls that are wide enough by their
 * price for an area, and then remnants alone.
 */
function jobSets(
  items: readonly RackItem[],
  price: (item: RackItem) => number | null,
  width: number,
): RackItem[][] {
  const pieces = items.filter(({ stock }) => stock.kind !== 'roll');
  const rolls = items
    .flatMap((item) => {
      const { stock, lengthOnHand = 1e12 } = item;
      if (stock.kind !== 'roll') return [];
      const rate = (price(item) ?? 0) / pricedArea(item);
      return { item, lack: Math.max(0, width - stock.width), rate, area: lengthOnHand * stock.width };
    })
    .sort((a, b) => a.lack - b.lack || a.rate - b.rate || b.area - a.area)
    .slice(0, MOST_ROLLS)
    .map(({ item }) => [item]);
  if (pieces.length === 0 && rolls.length > 0) return rolls;
  return pieces.some(({ isRemnant }) => !isRemnant) ? [pieces, ...rolls] : [...rolls, pieces];
}

interface Asked {
  readonly parts: readonly Part[];
  readonly margin: number;
}

/** The ways to stock a job. There are several only beside a roll, and always one, which may have no supply. */
export function supplyChoices(
  items: readonly RackItem[],
  material: Material | undefined,
  { parts, margin }: Asked,
): Stocked[] {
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
  const forSale = items
    .filter(({ stock, isRemnant }) => !isRemnant && stock.kind !== 'shape')
    .map(({ lengthOnHand: _, stock: { quantity: __, ...stock }, ...item }) => ({ ...item, stock }));
  // An unpriced piece among priced sheets is an offcut, whatever the list calls it.
  const priced = forSale.filter(({ priceCents }) => priceCents !== undefined);
  const buyable = jobSets(priced.length > 0 ? priced : forSale, price, width);
  const isRoll = ([first]: readonly RackItem[]): boolean => first?.stock.kind === 'roll';
  return jobSets(atHand, price, width).map((used) => ({
    supply: supplyOf(used),
    sizes: supplyOf((isRoll(used) && buyable.find(isRoll)) || buyable[0]),
    passedOver: used.length < atHand.length ? atHand.filter((item) => !used.includes(item)) : [],
  }));
}

/** The likeliest way. */
export const stockedFrom = (...given: Parameters<typeof supplyChoices>): Stocked =>
  supplyChoices(...given)[0];
