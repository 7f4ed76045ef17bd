// Many copies of one part on a roll. The densest lattice wins inside, but fits no width and no end, so it is cut to
// the marker and only its rim is searched: the core may shift, but none of it jumps. After Cottaar (Santa 2025).
import { type Job, memoize } from '@offcut/model';
import { type Crop, crop } from '../../packers/lattice/crop.ts';
import { areaPerCopy } from '../../packers/lattice/lattice.ts';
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
function cropped(context: Context, length: number): World | undefined {
  const { catalog, random } = context;
  const { draws, depth } = context.tuning.core;
  const { own, dense } = latticesOf(context);
  const stock = catalog.job.stock[0].id;
  const box = { ...catalog.room(stock), maxX: length };
  const best = Array.from({ length: draws }, () =>
    crop(random.pickEarly(dense) ?? dense[0], box, own.part.quantity, random),
  ).reduce((a: Crop, b) => (b.excess < a.excess ? b : a));
  context.spend(draws * own.part.quantity);
  if (best.excess === Infinity) return undefined;
  const world = new World(context, [{ stock, repeat: 1, placements: own.placements(best.sites) }]);
  world.end = length + world.bins[0].shift;
  world.kernel.setCore(best.depths.filter((inside) => inside > depth * world.unit).length);
  return world.parts.every((_, part) => world.kernel.confine(part)) ? world : undefined;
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

/** Tries one crop after another, and keeps in `best` any plan that reaches less far than it does. */
export function* coreAndRim(context: Context, best: { plan: Plan; reach: number }): Task<void> {
  const { firstCut, hope, release, failures, promising, moreFailures, effort } = context.tuning.core;
  for (; ; yield) {
    const world = cropped(context, best.reach * (1 - firstCut));
    if (!world) continue;
    const { shift } = world.bins[0];
    let valid: { poses: Float64Array; end: number } | undefined;
    const patience = (): number =>
      valid && valid.end - shift < best.reach * (1 + promising) ? moreFailures : failures;
    for (let failed = 0; failed < patience(); ) {
      const limit = valid
        ? valid.end - context.tuning.shorten.leastGain * world.unit
        : best.reach * (1 + hope) + shift;
      if ((yield* separate(world, limit, effort)) === 'valid') {
        valid = { poses: world.poses.slice(), end: world.reach() };
        if (valid.end - shift < best.reach) [best.plan, best.reach] = [world.plan(), valid.end - shift];
      } else failed++;
      if (!valid) {
        world.end *= 1 + release;
        continue;
      }
      world.end = valid.end;
      world.restore(valid.poses);
      pressIn(world);
    }
  }
}
