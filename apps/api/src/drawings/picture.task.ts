// A reading in brief, with a small picture, by which a person can tell it from another.
import { type DrawingOptions, openDrawing } from '@offcut/formats';
import { boxDiagonal, flattenRing, ringBounds, shapeArea } from '@offcut/geometry';
import { flattenCurve } from '@offcut/geometry/curves';
import type { Part, Use, Warning } from '@offcut/model';
import { sumBy } from 'es-toolkit';
import { isMachined, type OperationCount, operationsOf } from '../parts/operations.ts';
import { endsOf } from '../parts/traits.ts';
import { partsOrError } from './read-files.task.ts';
import { type Line, thinned } from './thinned.ts';

const MOST_PARTS = 24;
const MOST_STOPS = 64;
const MOST_POINTS = 12_000;
/** As a share of a part's diagonal. */
const DETAIL = 1 / 400;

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
      .flatMap((path) => {
        const { operation, closed, fill, curves } = path;
        const isArea = closed && (fill !== undefined || isMachined(path));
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
