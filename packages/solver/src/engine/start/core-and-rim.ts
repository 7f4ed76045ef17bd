// Many copies of one part on a roll. The densest lattice wins inside, but fits no width and no end, so it is cut to
// the marker and only its rim is searched: the core may shift, but none of it jumps. After Cottaar (Santa 2025).
import { type Job, memoize } from '@offcut/model';
import { type Crop, crop } from '../../packers/lattice/crop.ts';
import { areaPerCopy, type Lattice } from '../../packers/lattice/lattice.ts';
import { PartLattices } from '../../packers/lattice/part-lattices.ts';
import type { Plan } from '../../problem/plan.ts';
import { isEndless } from '../../problem/supply.ts';
import { Budget } from '../../run/budget.ts';
import { type Context, POSE, World } from '../kernel/world.ts';
import { separate } from '../search/separate.ts';
import type { Task } from '../search/task.ts';
import type { Tuning } from '../tuning.ts';

export function hasCore({ parts, stock, fill }: Job, { leastCopies, mostCopies }: Tuning['core']): boolean {
  const [part, ...others] = parts.filter(({ filler }) => !filler);
  return (
    !fill &&
    isEndless(stock[0]) &&
    others.length === 0 &&
    part?.quantity >= leastCopies &&
    part.quantity <= mostCopies
  );
}

const latticesOf = memoize(({ catalog: { job }, tuning }: Context) => {
  const effort = (): Budget => Budget.of({ steps: tuning.core.latticeSteps });
  const part = job.parts.find(({ filler }) => !filler) ?? job.parts[0];
  const own = new PartLattices(job, part, effort());
  const all = own.on(job.stock[0], effort());
  return { own, dense: all.filter((one) => areaPerCopy(one) <= tuning.core.loosest * areaPerCopy(all[0])) };
});

/** The world of the best of some crops, with its end wall at `length`. */
function cropped(
  context: Context,
  lattice: Lattice,
  length: number,
): { world: World; core: number } | undefined {
  const { catalog, random } = context;
  const { draws, depth } = context.tuning.core;
  const { own } = latticesOf(context);
  const stock = catalog.job.stock[0].id;
  const box = { ...catalog.room(stock), maxX: length };
  const best = Array.from({ length: draws }, () => crop(lattice, box, own.part.quantity, random)).reduce(
    (a: Crop, b) => (b.excess < a.excess ? b : a),
  );
  context.spend(draws * own.part.quantity);
  if (best.excess === Infinity) return undefined;
  const world = new World(context, [{ stock, repeat: 1, placements: own.placements(best.sites) }]);
  world.end = length + world.bins[0].shift;
  const core = best.depths.filter((inside) => inside > depth * world.unit).length;
  world.kernel.setCore(core);
  return world.parts.every((_, part) => world.kernel.confine(part)) ? { world, core } : undefined;
}

/** Moves in one end or the other. */
function pressIn(world: World): void {
  const { random, tuning } = world.context;
  const by = world.end * (tuning.core.leastCut + tuning.core.mostCut * random.next() ** 2);
  const shift = random.next() < 0.5 ? by : 0;
  world.end -= by;
  for (const part of world.parts.keys()) {
    const pose = world.poseOf(part);
    world.moveTo(part, 0, pose[POSE.x] - shift, pose[POSE.y]);
    world.kernel.confine(part);
  }
}

/** A crop that has been made valid. */
interface Candidate {
  plan: Plan;
  reach: number;
  readonly lattice: Lattice;
  /** How many of its copies, the first, are its core. */
  readonly core: number;
  /** Separations that failed since it last gained. */
  failures: number;
}

/** An island's candidates, kept from one turn to the next. */
const candidatesOf = memoize((_context: Context): Candidate[] => []);

const shortestFirst = (context: Context): Candidate[] =>
  candidatesOf(context).sort((a, b) => a.reach - b.reach);

/** Gives up the island's shortest crop, if it has any, as a start for a search. */
export const takeCrop = (context: Context): Plan | undefined => shortestFirst(context).shift()?.plan;

/** The candidate of a new crop, if that comes clear within `hope` of the best length. */
function* fresh(context: Context, reach: number): Task<Candidate | undefined> {
  const { random, tuning } = context;
  const { hope, effort, provenChance } = tuning.core;
  // How far a crop sticks out says little of how well its lattice will do, so the results so far choose.
  const proven = random.next() < provenChance ? random.pickEarly(shortestFirst(context)) : undefined;
  const { dense } = latticesOf(context);
  const lattice = proven?.lattice ?? random.pickEarly(dense) ?? dense[0];
  const made = cropped(context, lattice, reach);
  if (!made) return undefined;
  const { world, core } = made;
  const { shift } = world.bins[0];
  if ((yield* separate(world, reach * (1 + hope) + shift, effort)) !== 'valid') return undefined;
  return { plan: world.plan(), reach: world.reach() - shift, lattice, core, failures: 0 };
}

/** Tries once to make a candidate shorter. */
function* tighten(context: Context, candidate: Candidate): Task<void> {
  const { effort, freeChance, leastGain } = context.tuning.core;
  const world = new World(context, candidate.plan);
  const { shift } = world.bins[0];
  const limit = candidate.reach + shift - context.tuning.shorten.leastGain * world.unit;
  world.end = candidate.reach + shift;
  if (context.random.next() >= freeChance) world.kernel.setCore(candidate.core);
  pressIn(world);
  candidate.failures++;
  if ((yield* separate(world, limit, effort)) !== 'valid') return;
  const reach = world.reach() - shift;
  if (reach < candidate.reach * (1 - leastGain)) candidate.failures = 0;
  [candidate.plan, candidate.reach] = [world.plan(), reach];
}

/** Makes new crops and tightens the most promising, and keeps in `best` any plan that reaches less far than it does. */
export function* coreAndRim(context: Context, best: { plan: Plan; reach: number }): Task<void> {
  const { freshChance, discouragement } = context.tuning.core;
  const candidates = candidatesOf(context);
  const promise = ({ reach, failures }: Candidate): number => reach * (1 + discouragement * failures);
  for (; ; yield) {
    const isNew = candidates.length === 0 || context.random.next() < freshChance;
    const candidate = isNew
      ? yield* fresh(context, best.reach)
      : candidates.reduce((a, b) => (promise(b) < promise(a) ? b : a));
    if (!candidate) continue;
    if (isNew) candidates.push(candidate);
    do {
      if (candidate.reach < best.reach) [best.plan, best.reach] = [candidate.plan, candidate.reach];
      yield* tighten(context, candidate);
    } while (candidate.failures === 0);
    if (candidate.reach < best.reach) [best.plan, best.reach] = [candidate.plan, candidate.reach];
  }
}
