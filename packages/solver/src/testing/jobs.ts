import type { Point, Ring } from '@offcut/geometry';
import { buildLayout, type Job, parseJob, type Sheet, verifyLayout } from '@offcut/model';
import type { Random } from '../run/random.ts';

/** A polygon from x and y in turn. */
export function outline(...values: number[]): Point[] {
  return Array.from({ length: values.length / 2 }, (_, at): Point => [values[2 * at], values[2 * at + 1]]);
}

export const plate = (length: number, width: number): Point[] =>
  outline(0, 0, length, 0, length, width, 0, width);

export const disc = (radius: number): Ring => [
  [-radius, 0, 1],
  [radius, 0, 1],
];

/** A concave polygon that reaches up to `size` from a point away from the origin. */
export function star(random: Random, size: number): Point[] {
  const corners = 5 + random.below(9);
  return Array.from({ length: corners }, (_, index): Point => {
    const angle = (2 * Math.PI * (index + random.between(0, 0.6))) / corners;
    const reach = size * random.between(0.25, 1);
    return [3 * size + reach * Math.cos(angle), 0.7 * reach * Math.sin(angle) - size];
  });
}

export const sheetOf = (length: number, width: number): object => ({
  id: 'sheet',
  kind: 'sheet',
  length,
  width,
});

/** A job of one part on one stock. */
export function onePart(part: object, stock: object, rules: object = {}): Job {
  return parseJob({ version: 1, parts: [{ id: 'part', ...part }], stock: [stock], ...rules });
}

export function faultsOf(job: Job, sheets: readonly Sheet[]): string[] {
  return verifyLayout(job, buildLayout(job, sheets)).faults.map((fault) => fault.message);
}
