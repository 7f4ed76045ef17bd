import { boxLength } from '@offcut/geometry';
import { stockArea, stockBounds } from '@offcut/model';
import { type Material, weightOf } from '../materials/material.ts';
import type { RackItem } from './rack.ts';

/** The mm² that a price is for: a piece, or a metre of a roll. */
export const pricedArea = ({ stock }: Pick<RackItem, 'stock'>): number =>
  stock.kind === 'roll' ? 1000 * stock.width : stockArea(stock);

const preferWhole = (items: readonly RackItem[]): readonly RackItem[] =>
  items.some(({ isRemnant }) => !isRemnant) ? items.filter(({ isRemnant }) => !isRemnant) : items;

/** Cents for a mm², where the material's price says that without knowing the stock. */
export function areaRate(material: Material | undefined): number | undefined {
  const { per, cents = 0 } = material?.price ?? {};
  if (per === 'area') return cents / 1e6;
  const weight = per === 'weight' ? weightOf(material, 1) : undefined;
  return weight && cents * weight;
}

/** The lowest rate of the whole sheets, so that a remnant is never dearer than its like in a new sheet. */
function rateOfOthers(items: readonly RackItem[]): number | undefined {
  const priced = preferWhole(items.filter(({ priceCents }) => priceCents));
  const least = priced.reduce(
    (rate, item) => Math.min(rate, Number(item.priceCents) / pricedArea(item)),
    Infinity,
  );
  return least < Infinity ? least : undefined;
}

/**
 * Gives each of one material's items a price: its own, or else its material's, or else that of the other items in
 * proportion to area. A price by the sheet is for the largest whole sheet.
 */
export function pricer(
  items: readonly RackItem[],
  material: Material | undefined,
): (item: RackItem) => number | null {
  const { per, cents = 0 } = material?.price ?? {};
  const largest = items.reduce(
    (area, item) => (item.isRemnant || item.stock.kind === 'roll' ? area : Math.max(area, pricedArea(item))),
    0,
  );
  const rate = areaRate(material) ?? (per === 'sheet' && largest ? cents / largest : rateOfOthers(items));
  return (item) => {
    const { stock, priceCents } = item;
    if (priceCents !== undefined) return priceCents;
    if (per === 'length' && stock.kind === 'roll') return cents;
    if (per === 'length') return Math.round((cents * boxLength(stockBounds(stock))) / 1000);
    if (rate === undefined) return null;
    return stock.kind === 'roll' ? rate * pricedArea(item) : Math.round(rate * pricedArea(item));
  };
}
