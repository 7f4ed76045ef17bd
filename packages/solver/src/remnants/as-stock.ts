import {
  type Box,
  boxDiagonal,
  boxLength,
  boxWidth,
  encloseShape,
  intersect,
  type Point,
  type Polygon,
  pointBounds,
  poseRing,
  type Region,
  shapeArea,
} from '@offcut/geometry';
import { type ShapeStock, type SheetStock, stockArea, stockBounds, type Zone } from '@offcut/model';

/** As a share of the stock's diagonal: how far a few rounds of clipping may have moved a coordinate. */
const NOISE = 1e-7;

/** The nearest figure of few decimals, if the value is only noise away from it. */
function tidy(value: number, noise: number): number {
  const scale = 10 ** Math.floor(-Math.log10(10 * noise));
  const round = Math.round(value * scale) / scale + 0;
  return Math.abs(round - value) <= noise ? round : value;
}

/** Takes the noise out, so that the remnant of a sheet 1220 wide is 1220 wide, and can hold such a part. */
function restore(ring: Polygon, { minX, minY, maxX, maxY }: Box, noise: number): Polygon {
  const snap = (value: number, low: number, high: number): number => {
    if (value <= low + noise) return low;
    return value >= high - noise ? high : tidy(value, noise);
  };
  return ring.map(([x, y]): Point => [snap(x, minX, maxX), snap(y, minY, maxY)]);
}

function zonesOn(piece: Region, stock: SheetStock | ShapeStock, tolerance: number): Zone[] {
  if (stock.kind === 'sheet') return [];
  return stock.zones.filter(
    ({ outline }) => intersect([piece], [encloseShape({ outline, holes: [] }, tolerance)]).length > 0,
  );
}

/** A piece of `stock` as stock of its own, moved to the origin. */
export function asStock(
  piece: Region,
  stock: SheetStock | ShapeStock,
  id: string,
  quantity: number,
): SheetStock | ShapeStock {
  const whole = stockBounds(stock);
  const noise = NOISE * boxDiagonal(whole);
  const rings = [piece.outline, ...piece.holes].map((ring) => restore(ring, whole, noise));
  const box = pointBounds(rings[0]);
  const [length, width] = [tidy(boxLength(box), noise / 1e3), tidy(boxWidth(box), noise / 1e3)];
  const [outline, ...holes] = rings.map((ring) =>
    ring.map(([x, y]): Point => [tidy(x - box.minX, noise / 1e3), tidy(y - box.minY, noise / 1e3)]),
  );
  const toOrigin = { x: -box.minX, y: -box.minY, rotation: 0, mirrored: false };
  const zones = zonesOn(piece, stock, 1e3 * noise).map((zone) => ({
    ...zone,
    outline: poseRing(zone.outline, toOrigin),
  }));

  const area = shapeArea({ outline, holes });
  const price =
    stock.cost === undefined ? {} : { cost: Number(((stock.cost * area) / stockArea(stock)).toPrecision(6)) };
  const isRectangle = holes.length + zones.length === 0 && length * width - area <= noise * (length + width);
  return isRectangle
    ? { id, kind: 'sheet', length, width, quantity, ...price }
    : { id, kind: 'shape', outline, holes, zones, quantity, ...price };
}
