import { boxDiagonal, IDENTITY_POSE, type Ring, type Shape } from '@offcut/geometry';
import { findClash } from '../contact/clash.ts';
import { enclosedArea } from '../contact/edge-tree.ts';
import { posedBounds } from '../contact/posed-bounds.ts';
import { findSelfCrossing } from '../contact/self-crossing.ts';
import { Solid } from '../contact/solid.ts';
import type { Stock } from '../job.ts';
import { netArea } from '../net-area.ts';
import { coordinates } from '../quote.ts';
import { FieldError, within } from './field-error.ts';

/** As a share of the outline's size: a hole that reaches no further over the outline only touches it. */
const TOUCHING = 1e-3;
const NO_AREA = 'encloses no area. Give at least three points that are not in line, or two joined by an arc.';

const sizeOf = (ring: Ring): number => boxDiagonal(posedBounds(ring, IDENTITY_POSE));
const isNothing = (area: number, ring: Ring): boolean => area <= 1e-12 * sizeOf(ring) ** 2;

function checkRing(ring: Ring, field: string): void {
  if (ring.length < 2) throw new FieldError(field, NO_AREA);
  const crossing = findSelfCrossing(ring);
  if (crossing) {
    const fix = 'List its points in order round the edge, or split it in two there.';
    throw new FieldError(field, `crosses itself at ${coordinates(...crossing)}. ${fix}`);
  }
  if (isNothing(enclosedArea(ring), ring)) throw new FieldError(field, NO_AREA);
}

function checkShape(shape: Shape, field: string, holesMayCross: boolean): void {
  const { outline, holes } = shape;
  checkRing(outline, within(field, 'outline'));
  const [inside, outside] = [new Solid(outline, 'inside'), new Solid(outline, 'outside')];
  const size = sizeOf(outline);
  holes.forEach((ring, index) => {
    const holeField = within(field, `holes[${index}]`);
    checkRing(ring, holeField);
    const hole = new Solid(ring, 'inside');
    const stray = findClash(hole, outside, 0, TOUCHING * size);
    if (!stray || (holesMayCross && findClash(hole, inside, TOUCHING * size, 0))) return;
    const fix = "Move it inside: holes are in the outline's coordinates.";
    throw new FieldError(holeField, `is outside the outline at ${coordinates(...stray)}. ${fix}`);
  });
  if (isNothing(netArea(shape), outline)) {
    throw new FieldError(within(field, 'holes'), 'leave no area. Remove the hole that repeats the outline.');
  }
}

export function checkPartShape(part: Shape, field: string): void {
  checkShape(part, field, false);
}

/** Flaws are marked on a hide by hand, and often run over its edge. */
export function checkStockShape(stock: Stock, field: string): void {
  if (stock.kind !== 'shape') return;
  checkShape(stock, field, true);
  for (const [index, zone] of stock.zones.entries()) {
    checkRing(zone.outline, within(field, `zones[${index}].outline`));
  }
}
