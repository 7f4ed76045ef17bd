// A row's price may be for its piece, or a rate that serves for its whole material.
import { InputError } from '@offcut/model';
import { type Material, pricer, type RackItem, weightOf } from '@offcut/planning';
import { plainWords, wordSet } from '../columns.ts';
import type { Numbers } from '../numbers.ts';
import type { CellReader } from '../row-cells.ts';
import { basisIn, namesBasis, parseBasis, parseCents } from './amounts.ts';
import type { ListedMaterial } from './rack-materials.ts';

/** Without a basis, it is for a piece or for a metre of a roll. */
export type ListedPrice = Partial<Material['price']> & { readonly cents: number };

/** What a price can be believed to reach. */
const MOST = { sheet: 1e5, area: 5000, length: 500, weight: 500 };

const NO_PRICE =
  wordSet(`?, poa, por, tbd, tba, tbc, on request, price on request, on application, call, ask, quote,
  unknown, none, auf anfrage, a a, anfrage, tagespreis, sur demande, sur devis, a consultar, consultar, sob consulta,
  su richiesta, op aanvraag, na zapytanie, по запросу`);

/** The price in a row's Price or Rate column. */
export function priceOf(
  read: CellReader,
  column: 'price' | 'rate',
  header: string,
  numbers: Numbers,
): ListedPrice | undefined {
  const given = column === 'price' ? read('pricePer', parseBasis) : undefined;
  return read(column, (cell) => {
    if (NO_PRICE.has(plainWords(cell)) && !cell.startsWith('#')) return undefined;
    const { per, factor = 1 } = basisIn(cell) ?? given ?? basisIn(header) ?? {};
    return { per, cents: factor * parseCents(cell, numbers, MOST[per ?? 'sheet'] / factor) };
  });
}

/** Millimetres in the length that a row is priced by, if it is. A row with no price has its column's. */
export function pricedLength(read: CellReader, header: string): number | undefined {
  const inCell = read('price', (cell) => (/\d/.test(cell) ? basisIn(cell) : undefined));
  const basis = inCell ?? read('pricePer', parseBasis) ?? (namesBasis(header) ? basisIn(header) : undefined);
  return basis?.per === 'length' ? 1000 / basis.factor : undefined;
}

/** The first rate of a material becomes its price. A row with a rate of its own gets its price worked out. */
export function priceCents(
  price: ListedPrice,
  material: ListedMaterial,
  item?: RackItem,
): number | undefined {
  const { per, cents } = price;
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
  if (per === 'weight' && material.price.per !== per && !weightOf(material, 1))
    throw new InputError("a price by weight needs the material's density and thickness. Add them.");
  return pricer([item], { ...material, price: rate })(item) ?? undefined;
}
