import { memoize } from '@offcut/model';
import type { Nest, Placer, Rule, Spot } from '../placement/index.ts';
import { Board, type Bracket } from './board.ts';
import { Outlines } from './outlines.ts';

/** Halvings that tell one angle from another. Only the winner gets the rest. */
const TRIAL_HALVINGS = 3;

const endOf = ({ shape, x }: Spot): number => x + shape.length;

export interface Columns {
  /** How many columns span a part. */
  readonly resolution: number;
  /** Whether a part leaves its column to touch what is on its left. */
  readonly touch: boolean;
}

/** Each angle goes to its first column with room, and the one that ends furthest left is kept. */
export function fillRule(placer: Placer, { resolution, touch }: Columns): Rule {
  const outlines = new Outlines(placer);
  const boardOf = memoize((nest: Nest) => new Board(nest, outlines, resolution));
  const beats = (spot: Spot, rival: Spot): boolean => {
    const lead = endOf(rival) - endOf(spot);
    return Math.abs(lead) > outlines.tolerance ? lead > 0 : spot.y < rival.y;
  };

  return (nest, part) => {
    const board = boardOf(nest);
    board.catchUp();
    let best: Bracket | undefined;
    for (const shape of placer.orientations(part)) {
      const column = board.firstColumn(shape, best ? endOf(best.spot) - shape.length : Infinity);
      const found = column && board.narrowed(column, touch ? TRIAL_HALVINGS : 0);
      if (found && (!best || beats(found.spot, best.spot))) best = found;
    }
    return best && board.narrowed(best, touch ? Infinity : 0).spot;
  };
}
