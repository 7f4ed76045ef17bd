// Turning a layout with shallow overlaps into a valid one, by moving all of its parts at once.
import { looseParts, type Plan } from '../../problem/plan.ts';
import { type Context, World } from '../kernel/world.ts';
import { reachOf } from './focus.ts';

/**
 * Presses the end wall against the parts, hard at first and then ever more gently, until no overlap is left.
 * True if that gives a valid layout that ends by `limit`. Otherwise the parts and the wall are left anywhere.
 */
export function compact(world: World, limit: number): boolean {
  const { kernel, unit } = world;
  const { tolerance } = world.context.catalog;
  const tuning = world.context.tuning.compact;
  for (let pressure = tuning.pressure * unit; pressure > tolerance / 64; pressure /= tuning.easing) {
    // Asking for a gap as wide as the pressure's dents leaves the parts just clear of each other.
    const clearance = pressure < tuning.clearFrom * unit ? pressure : 0;
    const reach = Math.min(tuning.reach * unit, 40 * pressure + 0.005 * unit);
    for (let round = 0; round < tuning.rounds; round++) {
      if (kernel.findContacts(reach) <= tolerance && clearance > 0) {
        if (world.reach() <= limit) return true;
        if (round > 0) break;
      }
      const before = world.end;
      const travel = Math.max(tolerance, Math.min(2 * reach, before - world.leastEnd));
      world.end = kernel.relax(pressure, travel, clearance, tuning.calm, tuning.iterations);
      if (Math.abs(world.end - before) < pressure && (clearance === 0 || round > 0)) break;
    }
    // By duality, letting the overlaps spring back takes at least this much length.
    const springBack = kernel.strain.value / Math.max(pressure, kernel.wallForce.value);
    if (world.end + tuning.spring * springBack > limit + 20 * clearance) return false;
  }
  return false;
}

/** The plan with each sheet whose length counts pressed toward its start, where that makes it reach less far. */
export function pressed(context: Context, plan: Plan): Plan {
  return plan.map((sheet, index) => {
    const counts = index === plan.length - 1 || context.catalog.stock(sheet.stock).kind === 'roll';
    if (!counts || looseParts(sheet).length === 0) return sheet;
    const world = new World(context, [sheet]);
    world.end = reachOf(context, sheet) + world.bins[0].shift;
    const valid = compact(world, world.end - context.tuning.shorten.leastGain * world.unit);
    world.charge();
    return valid ? world.plan()[0] : sheet;
  });
}
