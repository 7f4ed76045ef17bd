import { distance, type Point } from '@offcut/geometry';
import type { Style } from '@offcut/model';

/** The metric line types of CAD programs, in millimetres. */
const USUAL = new Map<string, readonly number[]>([
  ['DASHED', [12.7, 6.35]],
  ['HIDDEN', [6.35, 3.175]],
  ['CENTER', [31.75, 6.35, 6.35, 6.35]],
  ['PHANTOM', [31.75, 6.35, 6.35, 6.35, 6.35, 6.35]],
  ['DOT', [0, 6.35]],
  ['DASHDOT', [12.7, 6.35, 0, 6.35]],
  ['BORDER', [12.7, 6.35, 12.7, 6.35, 0, 6.35]],
  ['DIVIDE', [12.7, 6.35, 0, 6.35, 0, 6.35]],
]);
const UNKNOWN = [6, 3];
/** A pattern is stretched if one line would have more dashes. */
const MOST_DASHES = 5000;

export const periodOf = (dashes: readonly number[]): number =>
  dashes.reduce((sum, length) => sum + length, 0);

/** A line's dashes and gaps in pairs: its own, or those that its type's name usually has. Undefined if it is unbroken. */
export function dashesOf({ lineType, dashes }: Style): readonly number[] | undefined {
  if (dashes && periodOf(dashes) > 0) return dashes.length % 2 === 0 ? dashes : [...dashes, ...dashes];
  const name = lineType?.trim().toUpperCase();
  if (!name || /^(CONTINUOUS|BYLAYER|BYBLOCK)$/.test(name)) return undefined;
  const scale = name.endsWith('X2') ? 2 : name.endsWith('2') ? 0.5 : 1;
  return USUAL.get(name.replace(/X?2$/, ''))?.map((length) => scale * length) ?? UNKNOWN;
}

/** The dashes along a line through the points, for a machine that knows no line types. */
export function dashedRuns(points: readonly Point[], dashes: readonly number[]): Point[][] {
  const lengths = points.slice(1).map((point, index) => distance(points[index], point));
  const stretch = Math.max(1, (periodOf(lengths) * dashes.length) / (2 * MOST_DASHES * periodOf(dashes)));
  const runs: Point[][] = [[points[0]]];
  let phase = 0;
  /** How far from the start of the present chord this dash or gap ends. */
  let end = stretch * dashes[0];
  lengths.forEach((length, index) => {
    const [from, to] = [points[index], points[index + 1]];
    for (; end < length; end += stretch * dashes[++phase % dashes.length]) {
      const share = end / length;
      const point: Point = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
      if (phase % 2 === 0) runs[runs.length - 1].push(point);
      else runs.push([point]);
    }
    if (phase % 2 === 0) runs[runs.length - 1].push(to);
    end -= length;
  });
  return runs;
}
