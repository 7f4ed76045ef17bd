import { degreesApart } from '@offcut/geometry';
import { ANGLE_TOLERANCE } from '../angles.ts';
import type { Job } from '../job.ts';
import type { Layout, Placement } from '../layout.ts';
import { addTo } from '../lookup.ts';
import { coordinates, quote } from '../quote.ts';
import { jobTolerance } from '../stock.ts';
import { type Fault, onSheet } from './fault.ts';

function lostPins(
  pins: readonly Placement[],
  placements: readonly Placement[],
  tolerance: number,
): Placement[] {
  const columnOf = ({ x }: Placement): number => Math.floor(x / tolerance);
  const columns = new Map<number, Placement[]>();
  for (const placement of placements) addTo(columns, columnOf(placement), placement);

  const claim = (pin: Placement, column: Placement[] = []): boolean => {
    const index = column.findIndex(
      ({ part, x, y, rotation, mirrored }) =>
        part === pin.part &&
        mirrored === pin.mirrored &&
        Math.max(Math.abs(x - pin.x), Math.abs(y - pin.y)) <= tolerance &&
        degreesApart(rotation, pin.rotation) <= ANGLE_TOLERANCE,
    );
    if (index >= 0) column.splice(index, 1);
    return index >= 0;
  };
  return pins.filter((pin) => ![0, -1, 1].some((step) => claim(pin, columns.get(columnOf(pin) + step))));
}

export function* pinFaults(job: Job, layout: Layout): Generator<Fault> {
  for (const [index, { stock, placements }] of (job.pinned ?? []).entries()) {
    const sheet = layout.sheets.at(index);
    if (placements.length === 0) continue;
    if (!sheet) {
      yield { code: 'pin', message: `Sheet ${index + 1} has pinned parts, but is not in the layout.` };
    } else if (sheet.stock !== stock) {
      yield onSheet(index, 'pin', `its parts are pinned on ${quote(stock)}, not on ${quote(sheet.stock)}.`);
    } else {
      for (const { part, x, y } of lostPins(placements, sheet.placements, jobTolerance(job))) {
        yield onSheet(index, 'pin', `${quote(part)} is not as it was pinned at ${coordinates(x, y)}.`);
      }
    }
  }
}
