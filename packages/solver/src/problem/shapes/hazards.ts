// What a part must keep off on shaped stock, inside the stock's bounding rectangle. Every search reads it from here.
import { boxDiagonal, boxPolygon, growBox, type Shape } from '@offcut/geometry';
import { type Part, type Stock, stockBounds } from '@offcut/model';

export interface Hazard extends Shape {
  /** The edge is a frame round the stock, with the stock's outline as its hole. */
  readonly kind: 'edge' | 'hole' | 'zone';
  /** How far parts stay from it. */
  readonly clearance: number;
  readonly quality: number;
}

/** The worst quality that the part may lie on. */
export const qualityNeededBy = ({ minQuality }: Part): number => minQuality ?? Infinity;

export const stops = (quality: number, needed: number): boolean => quality < needed;

export function hazardsOf(stock: Stock, margin: number): Hazard[] {
  if (stock.kind !== 'shape') return [];
  const box = stockBounds(stock);
  const absent = { holes: [], clearance: margin, quality: -Infinity };
  return [
    {
      ...absent,
      kind: 'edge',
      outline: boxPolygon(growBox(box, boxDiagonal(box) / 16)),
      holes: [stock.outline],
    },
    ...stock.holes.map((outline): Hazard => ({ ...absent, kind: 'hole', outline })),
    ...stock.zones.map((zone): Hazard => ({ ...zone, kind: 'zone', holes: [], clearance: 0 })),
  ];
}
