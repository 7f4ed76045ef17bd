// A lattice cut to a box that is a little too small for it, as a start for a search that mends the rim.
import type { Box } from '@offcut/geometry';
import type { Site } from '../../problem/shapes/motif.ts';
import type { Random } from '../../run/random.ts';
import type { Lattice } from './lattice.ts';

export interface Crop {
  /** The deepest inside first. */
  readonly sites: readonly Site[];
  /** How far each lies from the nearest side of the box. Negative if it sticks out. */
  readonly depths: readonly number[];
  /** The sum of the squares of all that sticks out. */
  readonly excess: number;
}

/** The `count` copies that stick out of the box least, with the lattice shifted at random. */
export function crop({ members, along, across }: Lattice, box: Box, count: number, random: Random): Crop {
  const area = along[0] * across[1] - along[1] * across[0];
  const corners = [box.minX, box.maxX].flatMap((x) =>
    [box.minY, box.maxY].map((y) => [x - members[0].x, y - members[0].y]),
  );
  const rangeOf = (steps: readonly number[]): [number, number] => [
    Math.floor(Math.min(...steps)) - 3,
    Math.max(...steps) + 3,
  ];
  const [firstStep, lastStep] = rangeOf(corners.map(([x, y]) => (x * across[1] - y * across[0]) / area));
  const [firstRow, lastRow] = rangeOf(corners.map(([x, y]) => (y * along[0] - x * along[1]) / area));
  const [stepShift, rowShift] = [random.next(), random.next()];
  const all: (Site & { depth: number; out: number })[] = [];
  for (let row = firstRow + rowShift; row <= lastRow; row++) {
    for (let step = firstStep + stepShift; step <= lastStep; step++) {
      for (const member of members) {
        const { shape } = member;
        const x = member.x + step * along[0] + row * across[0];
        const y = member.y + step * along[1] + row * across[1];
        const inX = Math.min(x + shape.box.minX - box.minX, box.maxX - x - shape.box.maxX);
        const inY = Math.min(y + shape.box.minY - box.minY, box.maxY - y - shape.box.maxY);
        all.push({ shape, x, y, depth: Math.min(inX, inY), out: Math.max(0, -inX) + Math.max(0, -inY) });
      }
    }
  }
  const sites = all
    .sort((a, b) => a.out - b.out)
    .slice(0, count)
    .sort((a, b) => b.depth - a.depth);
  const excess = sites.length < count ? Infinity : sites.reduce((sum, { out }) => sum + out * out, 0);
  return { sites, depths: sites.map(({ depth }) => depth), excess };
}
