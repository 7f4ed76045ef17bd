import { type Box, boxLength, boxWidth, type Point, pointBounds } from '@offcut/geometry';
import type { Use } from '@offcut/model';
import { sumBy } from 'es-toolkit';

type Line = readonly Point[];

/** One part of a reading's `picture`. */
export interface PicturedPart {
  readonly quantity: number;
  readonly outline: Line;
  readonly holes: readonly Line[];
  readonly stops: Line;
  readonly marks: readonly { readonly use: Use; readonly isArea: boolean; readonly line: Line }[];
}

export interface Placed {
  /** The part's place in the picture's list. */
  readonly index: number;
  readonly x: number;
  readonly y: number;
}

const MOST_COPIES = 36;
/** Of the frame that it is shown in. */
const ASPECT = 1.6;

/** Sets copies out in rows, at one scale. Every part is there once before any is there again. */
export function setOut(parts: readonly PicturedPart[]): { copies: Placed[]; box: Box } {
  const boxes = parts.map(({ outline }) => pointBounds(outline));
  const indices: number[] = [];
  for (let round = 0; round < MOST_COPIES; round++)
    indices.push(...parts.flatMap(({ quantity }, index) => (round < quantity ? index : [])));
  const shown = indices.slice(0, MOST_COPIES).sort((a, b) => a - b);
  const gap = 0.06 * Math.max(...boxes.map((box) => Math.max(boxLength(box), boxWidth(box))));
  const area = sumBy(shown, (index) => (boxLength(boxes[index]) + gap) * (boxWidth(boxes[index]) + gap));
  const rowLength = 1.2 * Math.sqrt(ASPECT * area);
  let [left, top, bottom, right] = [0, 0, 0, 0];
  const copies = shown.map((index) => {
    const box = boxes[index];
    if (left > 0 && left + boxLength(box) > rowLength) [left, top] = [0, bottom - gap];
    const placed = { index, x: left - box.minX, y: top - box.maxY };
    right = Math.max(right, left + boxLength(box));
    bottom = Math.min(bottom, top - boxWidth(box));
    left += boxLength(box) + gap;
    return placed;
  });
  return { copies, box: { minX: 0, minY: bottom, maxX: right, maxY: 0 } };
}
