// Shaped stock as its bounding rectangle plus fixed bodies: all that lies outside it, its holes and its zones.
import {
  boxDiagonal,
  boxPolygon,
  convexHull,
  growBox,
  type Shape,
  type SimplifyLimits,
} from '@offcut/geometry';
import { type Stock, stockBounds } from '@offcut/model';
import { coverOf, inSpatialGroups, measureHull, type WorkingShape } from './working-shape.ts';

const PIECES_PER_BODY = 8;

function bodiesOf(shape: Shape, grow: number, quality: number, limits: SimplifyLimits): WorkingShape[] {
  return inSpatialGroups(coverOf(shape, grow, limits), PIECES_PER_BODY).map((spaced) => ({
    ...measureHull(convexHull(spaced.flat())),
    spaced,
    orientations: [{ mirrored: false, angle: 0, play: 0 }],
    needsQuality: Infinity,
    obstacleQuality: quality,
  }));
}

export function obstaclesOf(stock: Stock, margin: number, limits: SimplifyLimits): WorkingShape[] {
  if (stock.kind !== 'shape') return [];
  const box = stockBounds(stock);
  const frame = boxPolygon(growBox(box, boxDiagonal(box) / 16));
  const edge = { slack: limits.slack / 2, maxVertices: 8 * limits.maxVertices };
  // A flaw is small beside the stock, so a larger share of its own area can be given up.
  const flaw = { ...limits, slack: 8 * limits.slack };
  return [
    ...bodiesOf({ outline: frame, holes: [stock.outline] }, margin, -Infinity, edge),
    ...stock.holes.flatMap((outline) => bodiesOf({ outline, holes: [] }, margin, -Infinity, flaw)),
    ...stock.zones.flatMap(({ outline, quality }) => bodiesOf({ outline, holes: [] }, 0, quality, flaw)),
  ];
}
