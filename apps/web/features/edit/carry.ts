import type { Point } from '@offcut/geometry';
import { clashFinder, type Job, memoize } from '@offcut/model';
import { nearestPanel, type Scene, shifted } from '../canvas/scene.ts';
import type { Collision } from './collisions.ts';
import { copiesOf, type Draft, type DraftSheet, type Keys, sheetWith } from './draft.ts';
import { without } from './move.ts';

/** Copies on their way, in the pointer's hand. */
export interface Carried {
  readonly keys: Keys;
  /** How far they have come, in the scene. */
  readonly by: Point;
  /** The sheet that they would be dropped on, and the shift from their old place to the one on it. */
  readonly target: number;
  readonly shift: Point;
  readonly collisions: readonly Collision[];
}

/** Picks copies up at a point of the scene. The result says how they lie when the pointer is at another. */
export function pickUp(
  job: Job,
  draft: Draft,
  scene: Scene,
  keys: Keys,
  from: Point,
): (to: Point) => Carried {
  const copies = copiesOf(draft, keys);
  const source = scene.panels[sheetWith(draft, keys)];
  const restOf = memoize((sheet: DraftSheet) => {
    const rest = without(sheet, keys);
    return { others: rest.placements, clashesOf: clashFinder(job, rest) };
  });
  return (to) => {
    const { index, offset } = nearestPanel(scene, to);
    const by: Point = [to[0] - from[0], to[1] - from[1]];
    const shift: Point = [by[0] + source.offset[0] - offset[0], by[1] + source.offset[1] - offset[1]];
    const { others, clashesOf } = restOf(draft.sheets[index]);
    const collisions = copies.flatMap((copy) =>
      clashesOf(shifted(copy, ...shift)).map((clash) => ({
        ...clash,
        sheet: index,
        copy,
        against: others[clash.other ?? -1],
      })),
    );
    return { keys, by, target: index, shift, collisions };
  };
}
