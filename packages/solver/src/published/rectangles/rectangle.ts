// Parts inside the rectangle that circumscribes them.
import type { Part } from '@offcut/model';
import { tally } from '../../problem/counts.ts';
import { allows, boxAround, type Placer, type Spot } from '../placement/index.ts';
import type { Holder } from './cover.ts';

/** One way for a rectangle to lie. Its sides include one spacing, so that rectangles may touch. */
export interface Lie {
  readonly length: number;
  readonly width: number;
  /** From the rectangle's corner. */
  readonly spots: readonly Spot[];
}

export interface Rectangle extends Holder<Part> {
  /** As it was formed, then a quarter turn from that if all of its parts allow one. */
  readonly lies: readonly Lie[];
  readonly area: number;
  /** The fit error: the share of its area that no part covers. */
  readonly error: number;
}

function turned(placer: Placer, { length, width, spots }: Lie): Lie | undefined {
  const by = [90, 270].find((angle) =>
    spots.every(({ shape }) => allows(shape.part, shape.rotation + angle, shape.mirrored)),
  );
  if (by === undefined) return undefined;
  const { spacing } = placer.job;
  return {
    length: width,
    width: length,
    spots: spots.map(({ shape, x, y }) => ({
      shape: placer.shape(shape.part, (shape.rotation + by) % 360, shape.mirrored),
      x: by === 90 ? width - spacing - y - shape.width : y,
      y: by === 90 ? x : length - spacing - x - shape.length,
    })),
  };
}

export function circumscribe(placer: Placer, spots: readonly Spot[]): Rectangle {
  const { minX, minY, maxX, maxY } = boxAround(spots);
  const { spacing } = placer.job;
  const upright = {
    length: maxX - minX + spacing,
    width: maxY - minY + spacing,
    spots: spots.map(({ shape, x, y }) => ({ shape, x: x - minX, y: y - minY })),
  };
  const holds = new Map<Part, number>();
  for (const { shape } of spots) tally(holds, shape.part, 1);
  const area = upright.length * upright.width;
  return {
    holds,
    lies: [upright, turned(placer, upright) ?? []].flat(),
    area,
    error: Math.max(0, 1 - spots.reduce((sum, { shape }) => sum + shape.area, 0) / area),
  };
}
