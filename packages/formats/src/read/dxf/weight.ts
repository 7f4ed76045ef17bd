// How much an entity counts against the limit on entities.
import { sumBy } from 'es-toolkit/math/sumBy';
import { DRAWING_LIMITS } from '../limits.ts';
import type { DxfRecord } from './record.ts';
import { arraySize } from './space.ts';

export const copiesOf = (insert: DxfRecord): number => arraySize(insert).reduce((a, b) => a * b);

/** Without splitting, and no further than the limit, since there may be millions. */
function lineCount(paragraphs: string): number {
  const lineBreak = /\\[PNX]|\^J/g;
  let lines = 1;
  while (lines <= DRAWING_LIMITS.entities && lineBreak.test(paragraphs)) lines++;
  return lines;
}

/** A polyline or spline counts by its points, and a long text by its lines or its length. */
export function weightOf(record: DxfRecord): number {
  const { type, codes, values, followers } = record;
  const count = (wanted: number): number => sumBy(codes, (code) => Number(code === wanted));
  const lines = type === 'MTEXT' ? lineCount(values.join('')) : 0;
  const points = Math.max(count(10) + count(1011), count(11), lines, type === 'MESH' ? count(90) >> 2 : 0);
  const characters = values.reduce<number>((sum, value) => sum + String(value).length + 1, 0);
  const own = Math.max(1, points, Math.floor(characters / 400));
  const copies = type === 'INSERT' ? copiesOf(record) : 1;
  return followers.reduce((sum, follower) => sum + copies * weightOf(follower), own);
}
