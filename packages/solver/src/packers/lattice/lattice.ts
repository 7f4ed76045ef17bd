import { boxLength, boxWidth, type Point, poser } from '@offcut/geometry';
import { composePoses } from '@offcut/geometry/matrix';
import type { Motif, Site } from '../../problem/shapes/motif.ts';
import type { Orientation } from '../../problem/shapes/orientation.ts';

/** One or two copies, repeated at every sum of whole multiples of two steps. */
export interface Lattice {
  readonly members: readonly Site[];
  /** The step within a row. */
  readonly along: Point;
  /** The step from one row to the next. */
  readonly across: Point;
}

/** The stock that one copy takes, far from any edge. */
export function areaPerCopy({ members, along, across }: Lattice): number {
  return Math.abs(along[0] * across[1] - along[1] * across[0]) / members.length;
}

export const densestFirst = (lattices: readonly Lattice[]): Lattice[] =>
  lattices.toSorted((a, b) => areaPerCopy(a) - areaPerCopy(b));

export function turnLattice(motif: Motif, { members, along, across }: Lattice, turn: Orientation): Lattice {
  const move = poser(turn);
  return {
    members: members.map((member) => {
      const [x, y] = move([member.x, member.y]);
      return { shape: motif.at(composePoses(turn, member.shape.orientation)), x, y };
    }),
    along: move(along),
    across: move(across),
  };
}

/** Bounding boxes in rows and columns. It needs no search, so there is one however short the budget. */
export function boxGrid(motif: Motif, turn: Orientation, spacing: number): Lattice {
  const shape = motif.at(turn);
  return {
    members: [{ shape, x: 0, y: 0 }],
    along: [0, boxWidth(shape.box) + spacing],
    across: [boxLength(shape.box) + spacing, 0],
  };
}

/** Drops lattices that put the same boxes at the same places as an earlier one. */
export function distinct(lattices: readonly Lattice[], size: number): Lattice[] {
  const seen = new Set<string>();
  return lattices.filter(({ members, along, across }) => {
    const boxes = members.flatMap(({ shape: { box, rotation }, x, y }) => [
      x + box.minX,
      y + box.minY,
      rotation,
    ]);
    const key = [...along, ...across, ...boxes].map((value) => Math.round((1e6 * value) / size)).join();
    return !seen.has(key) && seen.add(key);
  });
}
