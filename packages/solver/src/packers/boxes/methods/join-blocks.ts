import type { Incumbent, Method, SolveBriefly } from '../incumbent.ts';
import { Blocks } from './blocks.ts';

/** How far apart sides may be and still be joined, as shares of a large rectangle's side. Sizes are often rounded. */
const PLAYS = [0, 1e-4, 3e-3, 2e-2];
/** Joining takes time as the square of the count, and pays only where a few sheets must be nearly full. */
const MOST_RECTANGLES = 200;
const MOST_SHEETS = 6;
const SHARE_OF_TURN = 0.3;
const JOINING_STEPS = 1000;
const PACKING_STEPS = 500;

/** Joins rectangles into blocks and packs those: a much smaller problem. */
export function joinBlocks(incumbent: Incumbent, solveBriefly: SolveBriefly): Method {
  const { problem, budget, random } = incumbent;
  const count = problem.kinds.reduce((sum, kind) => sum + kind.count, 0);
  const byPlay: Blocks[] = [];
  let turn = 0;
  return (steps) => {
    if (count < 4 || count > MOST_RECTANGLES || incumbent.best.loads.length > MOST_SHEETS) return;
    incumbent.repeat(steps * SHARE_OF_TURN, () => {
      const level = turn++ % PLAYS.length;
      const play = Math.max(problem.near, PLAYS[level] * Math.sqrt(problem.kinds[0].area));
      byPlay[level] ??= new Blocks(problem, play, budget, random);
      const blocks = byPlay[level];
      blocks.improve(JOINING_STEPS);
      if (blocks.count <= count / 2)
        incumbent.consider(blocks.pack((joined) => solveBriefly(joined, PACKING_STEPS)));
    });
  };
}
