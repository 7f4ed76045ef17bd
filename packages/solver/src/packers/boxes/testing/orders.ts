import { boxPolygon } from '@offcut/geometry';
import type { Job, Part, Stock } from '@offcut/model';
import type { Random } from '../../../run/random.ts';

export function panel(id: string, length: number, width: number, more: Partial<Part> = {}): Part {
  const outline = boxPolygon({ minX: 0, minY: 0, maxX: length, maxY: width });
  return {
    id,
    quantity: 1,
    outline,
    holes: [],
    rotations: [0, 90, 180, 270],
    tilt: 0,
    mirror: false,
    ...more,
  };
}

export function sheet(
  id: string,
  length: number,
  width: number,
  more: { quantity?: number; cost?: number } = {},
): Stock {
  return { id, kind: 'sheet', length, width, ...more };
}

export function jobOf(parts: readonly Part[], stock: readonly Stock[], more: Partial<Job> = {}): Job {
  return { version: 1, parts, stock, spacing: 0, margin: 0, ...more };
}

export interface Cutting {
  readonly length: number;
  readonly width: number;
  readonly pieces: number;
  readonly whole: boolean;
  readonly split: 'largest' | 'random';
  readonly turns: boolean;
}

/** A sheet cut up by straight cuts at random. */
export function cutUp({ length, width, pieces, whole, split, turns }: Cutting, random: Random): Part[] {
  const sizes = [[length, width]];
  while (sizes.length < pieces) {
    sizes.sort((a, b) => b[0] * b[1] - a[0] * a[1]);
    const size = split === 'largest' ? sizes[0] : random.pick(sizes);
    const side = random.next() * (size[0] + size[1]) < size[0] ? 0 : 1;
    const exact = size[side] * random.between(0.15, 0.85);
    const cut = whole ? Math.round(exact) : exact;
    if (cut <= 0 || cut >= size[side]) continue;
    sizes.push(size.with(side, cut));
    size[side] -= cut;
  }
  return sizes.map((size, at) => {
    const [along, across] = turns && random.next() < 0.5 ? size.toReversed() : size;
    return panel(`piece-${at}`, along, across, turns ? {} : { rotations: [0] });
  });
}

/** Sides, decks, shelves, backs, doors and rails of kitchen cabinets: at least `count` panels. */
export function cabinetPanels(count: number, grain: boolean, random: Random): Part[] {
  const parts: Part[] = [];
  for (let total = 0; total < count; ) {
    const [height, depth] = random.pick([
      [720, 560],
      [720, 560],
      [720, 320],
      [900, 320],
      [2100, 560],
    ]);
    const width = 50 * (6 + random.below(13));
    const cabinets = 1 + random.below(count > 100 ? 4 : 2);
    const panels = [
      [height, depth, 2],
      [width - 36, depth, 2],
      [width - 38, depth - 20, 1 + random.below(2)],
      [height - 4, width - 4, 1],
      [width - 36, 100, 2],
    ];
    for (const [along, across, each] of panels) {
      const quantity = each * cabinets;
      parts.push(
        panel(`panel-${parts.length}`, along, across, { quantity, rotations: grain ? [0, 180] : [0, 90] }),
      );
      total += quantity;
    }
  }
  return parts;
}
