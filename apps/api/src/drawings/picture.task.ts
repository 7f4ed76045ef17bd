// A reading in brief, with a small picture, by which a person can tell it from another.
import { type DrawingOptions, openDrawing } from '@offcut/formats';
import { boxDiagonal, distance, flattenRing, type Point, ringBounds, shapeArea } from '@offcut/geometry';
import { flattenCurve } from '@offcut/geometry/curves';
import type { Part, Use, Warning } from '@offcut/model';
import { sumBy } from 'es-toolkit';
import { type OperationCount, operationsOf } from '../parts/operations.ts';
import { endsOf } from '../parts/traits.ts';
import { partsOrError } from './read-files.task.ts';

const MOST_PARTS = 24;
const MOST_STOPS = 64;
const MOST_POINTS = 12_000;
/** As a share of a part's diagonal. */
const DETAIL = 1 / 400;

type Line = readonly Point[];

interface PicturedPart {
  readonly quantity: number;
  readonly outline: Line;
  readonly holes: readonly Line[];
  /** Where the cut stops and starts again, for a holding tab. */
  readonly stops: Line;
  readonly marks: readonly { readonly use: Use; readonly isArea: boolean; readonly line: Line }[];
}

export interface Picture {
  readonly partCount: number;
  readonly copyCount: number;
  readonly holeCount: number;
  readonly area: number;
  readonly operations: readonly OperationCount[];
  /** The largest first. */
  readonly parts: readonly PicturedPart[];
  readonly refusal?: Warning;
}

/** Leaves out the points that lie within `step` of the one before, and more until `most` are left. */
function thinned(points: Line, step: number, most: number): Line {
  const kept: Point[] = [];
  for (const [at, point] of points.entries())
    if (at === 0 || at === points.length - 1 || distance(point, kept[kept.length - 1]) >= step)
      kept.push(point);
  if (kept.length > Math.max(2, most)) return thinned(kept, 2 * step, most);
  const digits = Math.max(0, Math.min(12, 1 - Math.floor(Math.log10(step))));
  return kept.map(([x, y]) => [Number(x.toFixed(digits)), Number(y.toFixed(digits))]);
}

/** Of `points`, the outline takes up to half. Holes and marks are drawn until the rest is used up. */
function pictured({ quantity, outline, holes, source }: Part, points: number): PicturedPart {
  const step = DETAIL * boxDiagonal(ringBounds(outline));
  let left = points;
  function drawn(line: () => Line): Line[] {
    if (left <= 0) return [];
    const thin = thinned(line(), step, Math.min(points / 2, left + 8));
    left -= thin.length;
    return [thin];
  }
  return {
    quantity,
    outline: drawn(() => flattenRing(outline, step / 2))[0],
    holes: holes.flatMap((hole) => drawn(() => flattenRing(hole, step / 2))),
    stops: (source?.paths ?? [])
      .flatMap(({ role, closed, curves }) => (role === 'mark' || closed ? [] : endsOf(curves)))
      .slice(0, MOST_STOPS),
    marks: (source?.paths ?? [])
      .filter(({ role }) => role === 'mark')
      .flatMap(({ operation, closed, fill, curves }) => {
        const isArea =
          closed && (fill !== undefined || ['pocket', 'groove', 'drill'].includes(operation ?? ''));
        const lines = drawn(() => curves.flatMap((curve) => flattenCurve(curve, step / 2)));
        return lines.map((line) => ({ use: operation ?? ('mark' as const), isArea, line }));
      }),
  };
}

export function pictureParts(parts: readonly Part[]): Picture {
  const bySize = parts.map((part) => ({ part, size: boxDiagonal(ringBounds(part.outline)) }));
  const shown = bySize.sort((a, b) => b.size - a.size).slice(0, MOST_PARTS);
  return {
    partCount: parts.length,
    copyCount: sumBy(parts, ({ quantity }) => quantity),
    holeCount: sumBy(parts, ({ holes, quantity }) => holes.length * quantity),
    area: sumBy(parts, (part) => shapeArea(part) * part.quantity),
    operations: operationsOf(parts),
    parts: shown.map(({ part }) => pictured(part, MOST_POINTS / shown.length)),
  };
}

export async function pictureDrawing(
  bytes: Uint8Array,
  name: string,
  options: DrawingOptions,
): Promise<Picture> {
  const { parts, refusal } = partsOrError(await openDrawing(bytes, name), name, options);
  return { ...pictureParts(parts), refusal };
}
