// The physical sheets of a layout: which there are, and what each takes.
import { buildLayout, type Layout, memoize, partOf, placedCounts, stockOf, usedLength } from '@offcut/model';
import { dealCopies, type PhysicalSheet } from '@offcut/planning';
import { invalid } from '../input/checks.ts';
import type { Documents } from '../layouts/documents.ts';
import type { FloorNest } from './nest.ts';
import type { Reserved } from './reserved.ts';

/** One sheet of a layout. Both count from 0. */
export type Place = Pick<PhysicalSheet, 'pattern' | 'repeat'>;

export const keyOf = ({ pattern, repeat }: Place): string => `${pattern} ${repeat}`;

/** For each pattern, the number of its first sheet. One more follows, for the end. */
const firstNumbers = memoize(({ sheets }: Layout): number[] => {
  const numbers = [1];
  for (const [pattern, { repeat }] of sheets.entries()) numbers.push(numbers[pattern] + repeat);
  return numbers;
});

export const sheetCount = (layout: Layout): number => firstNumbers(layout)[layout.sheets.length] - 1;

export const numberOf = (layout: Layout, { pattern, repeat }: Place): number =>
  firstNumbers(layout)[pattern] + repeat;

export function patternOf(layout: Layout, number: number): number {
  const pattern = firstNumbers(layout).findIndex((first) => first > number) - 1;
  if (pattern >= 0) return pattern;
  throw invalid('sheet', `The layout has no sheet ${number}. Its last is ${sheetCount(layout)}.`);
}

export function findSheet(nest: FloorNest, number: number): PhysicalSheet | undefined {
  for (const sheet of dealCopies(nest)) if (sheet.number === number) return sheet;
  return undefined;
}

export function sheetAt(nest: FloorNest, { pattern, repeat }: Place): PhysicalSheet {
  const { sheets } = nest.layout;
  if (!sheets[pattern])
    throw invalid('pattern', `The layout has ${sheets.length} patterns, counted from 0, and no ${pattern}.`);
  const repeats = sheets[pattern].repeat;
  const sheet =
    repeat >= 0 && repeat < repeats && findSheet(nest, numberOf(nest.layout, { pattern, repeat }));
  if (sheet) return sheet;
  throw invalid('repeat', `That pattern has ${repeats} sheets, counted from 0, and no ${repeat}.`);
}

export function placesOf({ sheets }: Layout): Place[] {
  return sheets.flatMap((sheet, pattern) =>
    Array.from({ length: sheet.repeat }, (_, repeat) => ({ pattern, repeat })),
  );
}

/** What one sheet takes, and of which item of the library, if of any. */
export type Need = Reserved & { readonly stock: string; readonly stockItemId?: string };

/** For each pattern. */
export const needsOf = memoize(({ job, layout, origins }: FloorNest): Need[] => {
  const items = new Map(origins.stock.map(({ id, stockItemId }) => [id, stockItemId]));
  return layout.sheets.map((sheet) => ({
    stock: sheet.stock,
    stockItemId: items.get(sheet.stock),
    ...(stockOf(job, sheet.stock).kind === 'roll'
      ? { pieces: 0, length: usedLength(job, sheet) }
      : { pieces: 1, length: 0 }),
  }));
});

/** What these sheets take together, by the stock item's id. */
export function totalNeeds(nest: FloorNest, places: readonly Place[]): Map<string, Need> {
  const totals = new Map<string, Need>();
  for (const { pattern } of places) {
    const need = needsOf(nest)[pattern];
    if (!need.stockItemId) continue;
    const { pieces = 0, length = 0 } = totals.get(need.stockItemId) ?? {};
    totals.set(need.stockItemId, { ...need, pieces: pieces + need.pieces, length: length + need.length });
  }
  return totals;
}

/** One sheet of a pattern as a layout, with a job of only what lies on it. */
export function sheetAlone({ job, layout }: Documents, pattern: number): Documents {
  const { bundles: _, fill: __, pinned: ___, ...plain } = job;
  const { stock, placements } = layout.sheets[pattern];
  const sheet = { stock, repeat: 1, placements: placements.map(({ garment: _, ...placement }) => placement) };
  const parts = [...placedCounts([sheet])].map(([id, quantity]) => ({ ...partOf(job, id), quantity }));
  const own = { ...plain, parts, stock: [stockOf(job, stock)] };
  return { job: own, layout: buildLayout(own, [sheet]) };
}
