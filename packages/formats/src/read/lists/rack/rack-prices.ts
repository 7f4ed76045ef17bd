// A row's price may be for its piece, or a rate that serves for its whole material.
import { InputError } from '@offcut/model';
import { type Material, pricer, type RackItem, usualDensity } from '@offcut/planning';
import type { Numbers } from '../numbers.ts';
import type { CellReader } from '../row-cells.ts';
import { basisIn, parseBasis, parseCents } from './amounts.ts';
import type { ListedMaterial } from './rack-materials.ts';

/** Without a basis, it is for a piece or for a metre of a roll. */
export type ListedPrice = Partial<Material['price']> & { readonly cents: number };

/** What a price can be believed to reach. */
const MOST = { sheet: 1e5, area: 5000, length: 500, weight: 500 };

export function priceOf(read: CellReader, header: string, numbers: Numbers): ListedPrice | undefined {
  const given = read('pricePer', parseBasis);
  return read('price', (cell) => {
    const { per, factor = 1 } = basisIn(cell) ?? given ?? basisIn(header) ?? {};
    return { per, cents: factor * parseCents(cell, numbers, MOST[per ?? 'sheet'] / factor) };
  });
}

/** The first rate of a material becomes its price. A row with a rate of its own gets its price worked out. */
export function priceCents(
  price: ListedPrice,
  material: ListedMaterial,
  item?: RackItem,
): number | undefined {
  const { per, cents } = price;
  if (per === 'weight' && !(material.density && material.thickness)) {
    const usual = usualDensity(material.name);
    const lack = material.density ? 'thickness' : `density${usual ? `, such as ${usual} kg/m³` : ''}`;
    throw new InputError(`a price by weight needs the material's ${lack}. Add that column.`);
  }
  if (item?.stock.kind === 'roll') {
    if (per === undefined || per === 'length') return cents;
    if (per === 'sheet') {
      const length = item.stock.maxLength ?? item.lengthOnHand;
      if (!length)
        throw new InputError('a price for a whole roll needs its length. Give the price of a metre.');
      return (1000 * cents) / length;
    }
  } else if (item && (per ?? 'sheet') === 'sheet') return Math.round(cents);
  const rate = { per: per ?? 'sheet', cents };
  material.price ??= rate;
  if (material.price.per === rate.per && material.price.cents === cents) return undefined;
  if (!item) throw new InputError('its material has another price in an earlier row. Keep one.');
  return pricer([item], { ...material, price: rate })(item) ?? undefined;
}
