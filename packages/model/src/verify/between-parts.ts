import { someNearBoxes } from '../contact/near-boxes.ts';
import { coordinates, figure } from '../quote.ts';
import { boxReach, findBodyClash } from './body.ts';
import { type Fault, MOST_FAULTS, named, onSheet } from './fault.ts';
import type { SheetInView } from './sheet-in-view.ts';

export function faultsBetweenParts({
  job: { spacing },
  tolerance,
  sheet,
  placements,
  bodies,
}: SheetInView): Fault[] {
  const faults: Fault[] = [];
  const boxes = bodies.map(({ box }) => box);
  someNearBoxes(boxes, boxReach(spacing, tolerance), (i, j) => {
    const near = findBodyClash(bodies[i], bodies[j], spacing, tolerance);
    if (!near) return false;
    const overlap = findBodyClash(bodies[i], bodies[j], 0, tolerance);
    const problem = overlap ? 'overlap' : `are nearer than the spacing of ${figure(spacing)}`;
    const pair = `${named(placements[i], i)} and ${named(placements[j], j)}`;
    const message = `${pair} ${problem} at ${coordinates(...(overlap ?? near))}.`;
    return faults.push(onSheet(sheet, overlap ? 'overlap' : 'spacing', message)) >= MOST_FAULTS;
  });
  return faults;
}
