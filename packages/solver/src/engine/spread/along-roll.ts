// A long marker: each thread shortens a window of it, and all that lies beyond the window closes up behind.
//
//     pinned | window |riders      pinned | window |riders
//   =========|~~~~~~~~|===================|~~~~~~~~|=========
import { type Job, partOf, posedBounds } from '@offcut/model';
import type { Plan, Planned, PlannedSheet } from '../../problem/plan.ts';
import type { Budget } from '../../run/budget.ts';
import type { Islands } from '../islands/islands.ts';
import type { Spread } from './spread.ts';

interface Lying {
  readonly placement: Planned;
  readonly minX: number;
  readonly maxX: number;
}

/** The parts from `first` up to `end`, in the order of their middles, and how far they reach. */
interface Window {
  readonly first: number;
  readonly end: number;
  readonly minX: number;
  readonly maxX: number;
}

function lying(job: Job, placement: Planned): Lying {
  const { minX, maxX } = posedBounds(partOf(job, placement.part).outline, placement);
  return { placement, minX, maxX };
}

const moved = (placement: Planned, by: number): Planned => ({ ...placement, x: placement.x + by });

function windowOf(row: readonly Lying[], first: number, end: number): Window {
  const parts = row.slice(first, end);
  const minX = parts.reduce((least, part) => Math.min(least, part.minX), Infinity);
  return { first, end, minX, maxX: parts.reduce((most, part) => Math.max(most, part.maxX), -Infinity) };
}

/** The window as a marker of its own, with the neighbours that reach into it. */
function sheetOf({ spacing, margin, stock }: Job, row: readonly Lying[], window: Window): PlannedSheet {
  const placements = row.flatMap(({ placement, minX, maxX }, at): Planned[] => {
    if (maxX < window.minX - spacing || minX > window.maxX + spacing) return [];
    const shifted = moved(placement, margin - window.minX);
    if (at < window.first) return [{ ...shifted, pinned: true }];
    return [at < window.end ? shifted : { ...shifted, pinned: true, rides: true }];
  });
  return { stock: stock[0].id, repeat: 1, placements };
}

export class AlongRoll implements Spread {
  readonly name = 'window';
  readonly isAlone: boolean;

  /** `size` is how many parts a window has. */
  constructor(
    private readonly islands: Islands,
    private readonly size: number,
  ) {
    this.isAlone = islands.best[0].placements.length > islands.tuning.spread.mostWindows * size;
  }

  async improve([marker]: Plan, budget: Budget, progress: number): Promise<Plan> {
    const { islands } = this;
    const { job, tuning } = islands;
    let row = marker.placements.map((placement) => lying(job, placement));
    const seconds = tuning.spread.windowSecondsPerPart * this.size;
    while (!budget.exhausted) {
      row.sort((a, b) => a.minX + a.maxX - b.minX - b.maxX);
      budget.spend(row.length);
      const windows = this.windowsOf(row);
      if (windows.length === 0) break;
      const allowance = islands.shareOf(budget.allowance(Math.min(1, seconds / budget.secondsLeft)));
      const results = await Promise.all(
        windows.map((window, island) =>
          islands.squeeze(island, { sheet: sheetOf(job, row, window), progress }, allowance, budget),
        ),
      );
      // From the right, so that the windows still to come keep their places.
      for (const [at, { first, end, minX }] of [...windows.entries()].reverse()) {
        const { sheet, saved } = results[at];
        if (saved <= 0) continue;
        const inside = sheet.placements.filter(({ pinned }) => !pinned);
        row = row.slice(0, first).concat(
          inside.map((placement) => lying(job, moved(placement, minX - job.margin))),
          row.slice(end).map((part) => ({
            placement: moved(part.placement, -saved),
            minX: part.minX - saved,
            maxX: part.maxX - saved,
          })),
        );
      }
    }
    return [{ ...marker, placements: row.map(({ placement }) => placement) }];
  }

  /** Up to one for each island, from left to right and clear of each other. Each is the loosest of a few. */
  private windowsOf(row: readonly Lying[]): Window[] {
    const { size, islands } = this;
    const { job, random, catalog, tuning } = islands;
    // Pins must stay where they are, so nothing before them may be shortened.
    const least = row.findLastIndex(({ placement }) => placement.pinned) + 1;
    if (least === row.length) return [];
    const draw = (): Window => {
      const first = Math.floor(random.between(least - size / 4, row.length - (3 * size) / 4));
      const from = Math.max(least, first);
      return windowOf(row, from, Math.min(row.length, Math.max(from + 1, first + size)));
    };
    const fullness = ({ first, end }: Window): number => {
      const area = row
        .slice(first, end)
        .reduce((sum, { placement }) => sum + catalog.area(placement.part), 0);
      const [a, b] = [row[first], row[end - 1]];
      return area / (b.minX + b.maxX - a.minX - a.maxX);
    };
    const windows: Window[] = [];
    for (let tries = 0; tries < 8 * islands.count && windows.length < islands.count; tries++) {
      const drawn = Array.from({ length: 1 + random.below(tuning.spread.windowDraws) }, draw);
      const window = drawn.reduce((a, b) => (fullness(b) < fullness(a) ? b : a));
      const isApart = (other: Window): boolean =>
        window.minX > other.maxX + job.spacing || other.minX > window.maxX + job.spacing;
      if (windows.every(isApart)) windows.push(window);
    }
    return windows.sort((a, b) => a.first - b.first);
  }
}
