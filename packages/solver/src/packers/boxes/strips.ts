import type { Budget } from '../../run/budget.ts';
import type { Spot } from './plan.ts';
import type { Kind, Size } from './problem.ts';
import { Sums } from './sums.ts';

const MOST_SUMS = 4000;
const MOST_CELLS = 1e6;

/**
 * The most copies of one kind that fit when whole rows and columns are cut off in turn, by dynamic programming
 * over the sizes that can remain. Empty if those are too many.
 */
export function stripPattern({ footprints }: Kind, room: Size, rounding: number, budget: Budget): Spot[] {
  const [xs, ys] = (['length', 'width'] as const).map((side) =>
    Sums.of(
      footprints.map((footprint) => footprint[side]),
      room[side],
      rounding,
      MOST_SUMS,
    ),
  );
  if (!xs || !ys || xs.rising.length * ys.rising.length > MOST_CELLS) return [];
  const [columns, rows] = [xs.rising.length, ys.rising.length];
  const tables = (sums: Sums, size: number): { copies: Int32Array; rest: Int32Array } => ({
    copies: Int32Array.from(sums.rising, (sum) => Math.floor((sum + rounding) / size)),
    rest: Int32Array.from(sums.rising, (sum) => sums.indexAtMost(sum - size)),
  });
  const ways = footprints.map((footprint) => ({
    footprint,
    x: tables(xs, footprint.length),
    y: tables(ys, footprint.width),
  }));

  const most = new Int32Array(columns * rows);
  for (let column = 1; column < columns; column++) {
    for (let row = 1; row < rows; row++) {
      let best = 0;
      for (const { x, y } of ways) {
        if (x.copies[column] === 0 || y.copies[row] === 0) continue;
        const withColumn = y.copies[row] + most[x.rest[column] * rows + row];
        best = Math.max(best, withColumn, x.copies[column] + most[column * rows + y.rest[row]]);
      }
      most[column * rows + row] = best;
    }
  }
  budget.spend(10 + columns + rows + ((columns * rows) >> 5));

  const spots: Spot[] = [];
  let [column, row] = [columns - 1, rows - 1];
  while (most[column * rows + row] > 0) {
    for (const { footprint, x, y } of ways) {
      const [along, across, count] = [x.copies[column], y.copies[row], most[column * rows + row]];
      if (along === 0 || across === 0) continue;
      if (across + most[x.rest[column] * rows + row] === count) {
        column = x.rest[column];
        for (let copy = 0; copy < across; copy++)
          spots.push({ footprint, x: xs.rising[column], y: copy * footprint.width });
      } else if (along + most[column * rows + y.rest[row]] === count) {
        row = y.rest[row];
        for (let copy = 0; copy < along; copy++)
          spots.push({ footprint, x: copy * footprint.length, y: ys.rising[row] });
      }
    }
  }
  return spots.sort((a, b) => a.x + a.footprint.length - b.x - b.footprint.length);
}
