// Getting more area onto one sheet: put spare parts into its best gaps, or in place of smaller ones, and separate.
// Choosing among many spare parts finds room far sooner than forcing any one of them in.
import type { PlannedSheet } from '../../problem/plan.ts';
import { type Context, POSE, World } from '../kernel/world.ts';
import { compact } from './compact.ts';
import { separate } from './separate.ts';
import type { Task } from './task.ts';

export interface Cramming {
  sheet: PlannedSheet;
  /** The copies that are on no sheet. */
  spare: string[];
  /** The share of the sheet's area that one try adds. It grows while that works. */
  bite: number;
}

/** A place for a waiting part. */
interface Offer {
  readonly part: number;
  readonly pose: Float64Array;
  /** The part that makes way for it. */
  readonly out?: number;
  readonly gain: number;
  /** The overlap that it causes, for the area that it gains. */
  readonly price: number;
}

const areaOf = (world: World, part: number): number => world.context.catalog.area(world.parts[part]);

/** Notes where the kernel has just put a part, and takes it off again. */
function offerOf(world: World, part: number, loss: number, out?: number): Offer {
  const { cram, kernel } = world.context.tuning;
  const gain = areaOf(world, part) - (out === undefined ? 0 : areaOf(world, out));
  const price = (loss + cram.leastLoss * world.unit ** (1 + kernel.loss.sizePower)) / gain;
  const offer = { part, pose: world.poseOf(part), out, gain, price };
  world.lift(part);
  return offer;
}

const inGaps = (world: World, waiting: readonly number[]): Offer[] =>
  waiting.map((part) => offerOf(world, part, world.kernel.placeInGap(part, world.context.tuning.cram.looks)));

function inExchange(world: World, waiting: readonly number[]): Offer[] {
  const { kernel, shapes, context } = world;
  const { outs, rivals, larger } = context.tuning.cram;
  return Array.from({ length: Math.min(outs, waiting[0]) }, () => context.random.below(waiting[0])).flatMap(
    (out) => {
      const able = waiting
        .filter(
          (part) =>
            areaOf(world, part) > 1.001 * areaOf(world, out) && shapes[part].size < larger * shapes[out].size,
        )
        .slice(0, rivals);
      if (able.length === 0) return [];
      const pose = world.poseOf(out);
      kernel.paintPart(out, -1);
      world.lift(out);
      const offers = able.map((part) =>
        offerOf(world, part, kernel.placeNear(part, 0, pose[POSE.x], pose[POSE.y]), out),
      );
      world.placeAt(out, pose);
      kernel.paintPart(out, 1);
      return offers;
    },
  );
}

/** Takes the cheapest offers that keep out of each other's way, until they add this much area. Returns what they add. */
function take(world: World, offers: readonly Offer[], area: number): number {
  const clash = (a: Offer, b: Offer): boolean =>
    a.part === b.part ||
    (a.out !== undefined && a.out === b.out) ||
    Math.hypot(a.pose[POSE.x] - b.pose[POSE.x], a.pose[POSE.y] - b.pose[POSE.y]) <
      world.shapes[a.part].radius + world.shapes[b.part].radius;
  const taken: Offer[] = [];
  let gain = 0;
  for (const offer of offers.filter(({ price }) => price < Infinity).sort((a, b) => a.price - b.price)) {
    if (gain >= area) break;
    if (taken.some((other) => clash(offer, other))) continue;
    taken.push(offer);
    if (offer.out !== undefined) world.lift(offer.out);
    world.placeAt(offer.part, offer.pose);
    gain += offer.gain;
  }
  return gain;
}

/** Takes off colliding parts, the smallest first. True if the rest come clear and some of the gain is left. */
function salvage(world: World, gain: number, limit: number): boolean {
  let left = gain;
  while (left > 0 && world.kernel.surveyAll() > 0) {
    const part = world.colliding().reduce((a, b) => (areaOf(world, b) < areaOf(world, a) ? b : a));
    world.lift(part);
    left -= areaOf(world, part);
  }
  return left > 1e-6 * gain && compact(world, limit);
}

/** One try. The state changes only for a valid sheet that holds more area. */
export function* cram(context: Context, state: Cramming): Task<void> {
  const { catalog, random } = context;
  const tuning = context.tuning.cram;
  random.shuffle(state.spare);
  const hand = state.spare.slice(0, tuning.hand);
  const world = new World(context, [state.sheet], hand);
  const waiting = hand.map((_, at) => world.parts.length - hand.length + at);
  const limit = world.end + catalog.tolerance / 2;
  world.kernel.ignoreOverlap(0);
  world.kernel.paintAll();
  const exchanges = random.next() < tuning.exchangeChance ? inExchange(world, waiting) : [];
  const offers = exchanges.length > 0 ? exchanges : inGaps(world, waiting);
  const gain = take(world, offers, state.bite * catalog.capacity(state.sheet.stock));
  const cameClear =
    gain > 0 && (yield* separate(world, limit, tuning.effort, tuning.ignoredOverlap)) === 'valid';
  state.bite = Math.max(
    tuning.leastBite,
    state.bite * (cameClear ? tuning.afterSuccess : tuning.afterFailure),
  );
  const isFuller = cameClear || salvage(world, gain, limit);
  world.charge();
  if (!isFuller) return;
  state.sheet = world.plan()[0];
  state.spare = [
    ...world.parts.filter((_, part) => world.binOf(part) < 0),
    ...state.spare.slice(hand.length),
  ];
}
