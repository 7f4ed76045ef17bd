// The packer only packs along x from the origin. To work from another side, the sheet is turned to face it.
import type { Random } from '../../run/random.ts';
import type { Spot } from './plan.ts';
import type { Footprint, Size } from './problem.ts';

/** A spot as a view sees it. Its size is its footprint's, swapped if the view is turned. */
export interface SeenSpot extends Size {
  readonly footprint: Footprint;
  x: number;
  readonly y: number;
}

export interface View {
  /** Whether x and y are swapped. */
  readonly turned: boolean;
  readonly room: Size;
  readonly spots: SeenSpot[];
}

/** The long side of a crowded roll would make a front of thousands of steps, and offers little. */
const MOST_STEPS = 60;

/** One of the eight ways to mirror a sheet. Mirroring is never undone: it leaves a packing as good as it was. */
export function randomView(spots: readonly Spot[], room: Size, random: Random): View {
  const turned = spots.length * room.length < MOST_STEPS ** 2 * room.width && random.next() < 0.5;
  const [flipX, flipY] = [random.next() < 0.5, random.next() < 0.5];
  const seen = spots.map(({ footprint, x, y }): SeenSpot => {
    const { length, width } = footprint;
    const along = flipX ? room.length - x - length : x;
    const across = flipY ? room.width - y - width : y;
    return turned
      ? { footprint, x: across, y: along, length: width, width: length }
      : { footprint, x: along, y: across, length, width };
  });
  return { turned, room: turned ? { length: room.width, width: room.length } : room, spots: seen };
}

/** Swaps x and y back if the view is turned. */
export function unturned({ turned }: View, spots: readonly Spot[]): Spot[] {
  return spots.map(({ footprint, x, y }) => (turned ? { footprint, x: y, y: x } : { footprint, x, y }));
}
