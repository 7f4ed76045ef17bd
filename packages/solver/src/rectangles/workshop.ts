import type { Budget } from '../budget.ts';
import type { Random } from '../random.ts';
import { Filler } from './filler.ts';
import type { Spot } from './plan.ts';
import type { Pool } from './pool.ts';
import type { Problem, Size } from './problem.ts';

const TRIES = 8;
const RUIN = 12;
const ANNEAL = 0.02;
const LONGEST_FRONT = 60;
const DEEP = 0.3;

/** Kinds on offer in one refill, besides those taken off the sheet. */
const SAMPLE = 48;

/** The same layout seen in a mirror, and with x and y swapped if `turned`. */
interface View {
  readonly turned: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
}

/** One search's state: what each kind is worth, and the move that improves a sheet. */
export class Workshop {
  readonly filler: Filler;

  constructor(
    readonly problem: Problem,
    readonly values: Float64Array,
    readonly budget: Budget,
    readonly random: Random,
  ) {
    this.filler = new Filler(problem, values, budget, random);
  }

  valueOf(spots: readonly Spot[]): number {
    let value = 0;
    for (const { lay } of spots) value += this.values[lay.kind];
    return value;
  }

  /**
   * Ruin and recreate: takes the rectangles off one side or corner, slides the rest to the opposite side,
   * which gathers the waste, and fills the room from the pool. Keeps the result if it is worth as much.
   */
  refill(spots: readonly Spot[], room: Size, pool: Pool): readonly Spot[] {
    const { filler, random } = this;
    // The long side of a crowded roll makes a front of thousands of steps, and offers little.
    const mayTurn = spots.length * room.length < LONGEST_FRONT ** 2 * room.width;
    const view = {
      turned: mayTurn && random.next() < 0.5,
      flipX: random.next() < 0.5,
      flipY: random.next() < 0.5,
    };
    const seenRoom = view.turned ? { length: room.width, width: room.length } : room;
    const { staying, leaving } = this.ruin(
      spots.map((spot) => seen(spot, room, view)),
      seenRoom,
      view.turned,
    );
    filler.base.clear(seenRoom.width);
    for (const spot of staying) {
      const { length, width } = spot.lay;
      spot.x = view.turned
        ? filler.base.drop(spot.y, width, length)
        : filler.base.drop(spot.y, length, width);
    }
    this.budget.spend(1 + Math.ceil((spots.length * Math.log2(spots.length + 2)) / 16));

    pool.addAll(leaving, 1);
    filler.offer(pool, SAMPLE, seenRoom, view.turned);
    filler.offerKinds(
      leaving.map(({ lay }) => lay.kind),
      pool,
      seenRoom,
      view.turned,
    );
    const added = filler.search(
      seenRoom.length,
      TRIES + (spots.length >> 3),
      this.valueOf(leaving) * (1 - 1e-12) +
        (ANNEAL * Math.log(1 - random.next()) * this.valueOf(leaving)) / (leaving.length + 1),
    );
    pool.addAll(added ?? leaving, -1);
    if (!added) return spots;
    const filled = [...staying, ...added];
    return view.turned ? filled.map(({ lay, x, y }) => ({ lay, x: y, y: x })) : filled;
  }

  private ruin(spots: Moving[], room: Size, turned: boolean): { staying: Moving[]; leaving: Moving[] } {
    const { random } = this;
    const slant = random.next() < 0.5 ? 0 : (random.next() * room.length) / room.width;
    const share = random.next();
    for (const spot of spots)
      spot.rank = spot.x + share * (turned ? spot.lay.width : spot.lay.length) + slant * spot.y;
    spots.sort((a, b) => a.rank - b.rank);
    const leaving = spots.splice(spots.length - Math.min(spots.length, 1 + random.below(RUIN)));
    if (spots.length > 0 && random.next() < DEEP)
      leaving.push(...spots.splice(random.below(spots.length), 1));
    return { staying: spots.sort((a, b) => a.x - b.x), leaving };
  }
}

interface Moving {
  readonly lay: Spot['lay'];
  x: number;
  y: number;
  rank: number;
}

function seen({ lay, x, y }: Spot, room: Size, { turned, flipX, flipY }: View): Moving {
  const along = flipX ? room.length - x - lay.length : x;
  const across = flipY ? room.width - y - lay.width : y;
  return turned ? { lay, x: across, y: along, rank: 0 } : { lay, x: along, y: across, rank: 0 };
}
