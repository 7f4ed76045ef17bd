// Circles round one centre are a counterbore or countersink seen from above, or a disc cut from a hole's waste.
import { boxCenter, boxLength, boxWidth, distance, type Point } from '@offcut/geometry';
import type { Use } from '@offcut/model';
import type { Contour } from '../repair/contour.ts';
import { childrenOf, depthsOf, type Hierarchy } from '../repair/hierarchy.ts';
import type { Reading } from './reading.ts';

/** A circle, or a level or upright slot with round ends, which is `straight` longer than it is wide. */
function slotOf({ box, area }: Contour): { center: Point; diameter: number; straight: number } | undefined {
  const diameter = Math.min(boxLength(box), boxWidth(box));
  const straight = Math.max(boxLength(box), boxWidth(box)) - diameter;
  const fits = Math.abs(area - (Math.PI / 4) * diameter ** 2 - straight * diameter) < 0.008 * diameter ** 2;
  return fits ? { center: boxCenter(box), diameter, straight } : undefined;
}

export function isRound(contour: Contour): boolean {
  const slot = slotOf(contour);
  return !!slot && slot.straight < 0.01 * slot.diameter;
}

/** In millimetres: up to which diameter the outer circle is more likely a counterbore, and may be one at all. */
const COUNTERBORE = { likely: 50, possible: 120 };
/** Of three circles, two this near in size are a chamfer. Otherwise they are a washer in a hole. */
const CHAMFER = 0.8;

export function counterbores(hierarchy: Hierarchy, { doubts }: Reading): Map<Contour, Use> {
  const found = new Map<Contour, Use>();
  const [children, depths] = [childrenOf(hierarchy), depthsOf(hierarchy)];
  for (const hole of children.keys()) {
    const bore = depths.get(hole) === 1 && !hole.figure.fill ? slotOf(hole) : undefined;
    if (!bore || bore.diameter > COUNTERBORE.possible) continue;
    const rings = [hole];
    for (const ring of rings)
      if (rings.length < 4 && children.get(ring)?.length === 1) rings.push(...(children.get(ring) ?? []));
    const diameters = rings.flatMap((ring) => {
      const slot = slotOf(ring);
      const reach = 0.01 * bore.diameter;
      return slot &&
        distance(slot.center, bore.center) < reach &&
        Math.abs(slot.straight - bore.straight) < reach
        ? slot.diameter
        : [];
    });
    if (
      rings.length < 2 ||
      rings.length > 3 ||
      diameters.length < rings.length ||
      children.has(rings[rings.length - 1])
    )
      continue;
    if (rings.length === 3 && Math.max(diameters[1] / diameters[0], diameters[2] / diameters[1]) < CHAMFER)
      continue;
    const likely = bore.diameter <= COUNTERBORE.likely ? 'counterbore' : 'disc';
    if (doubts.decide('concentric', likely, bore.center) === 'disc') continue;
    for (const ring of rings.slice(0, -1)) found.set(ring, 'pocket');
  }
  return found;
}
