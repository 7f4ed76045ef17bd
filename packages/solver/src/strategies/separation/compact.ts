// Turning a layout with shallow overlaps into a valid one, by moving all of its parts at once.
import type { World } from '../../kernel/world.ts';
import { stat, T } from '../../tune.ts';

/** Distances are shares of a typical part's size. */
const REACH = T('reach', 0.05);
const ITERATIONS = T('its', 60);
const PRESSURE = T('press', 0.004);
const EASING = T('ease', 4);
const ROUNDS = T('rounds', 4);
const CLEAR_FROM = T('clear', 2e-4);
const CALM = T('calm', 0.03);
const SPRING = T('spring', 0.7);

/**
 * Presses the end wall against the parts, hard at first and then ever more gently, until no overlap is left.
 * True if that gives a valid layout that ends by `limit`. Otherwise the parts and the wall are left anywhere.
 */
export function compact(world: World, limit: number): boolean {
  const { kernel, unit } = world;
  const { tolerance } = world.context.catalog;
  stat('compacts');
  for (let pressure = PRESSURE * unit; pressure > tolerance / 64; pressure /= EASING) {
    // Asking for a gap as wide as the pressure's dents leaves the parts just clear of each other.
    const clearance = pressure < CLEAR_FROM * unit ? pressure : 0;
    const reach = Math.min(REACH * unit, 40 * pressure + 0.005 * unit);
    for (let round = 0; round < ROUNDS; round++) {
      if (kernel.findContacts(reach) <= tolerance && clearance > 0) {
        if (world.reach() <= limit) return true;
        if (round > 0) break;
      }
      const before = world.end;
      const travel = Math.max(tolerance, Math.min(2 * reach, before - world.leastEnd));
      world.end = kernel.relax(pressure, travel, clearance, CALM * pressure, ITERATIONS);
      stat('relaxes');
      if (Math.abs(world.end - before) < pressure && (clearance === 0 || round > 0)) break;
    }
    // By duality, letting the overlaps spring back takes at least this much length.
    const springBack = kernel.strain.value / Math.max(pressure, kernel.wallForce.value);
    if (world.end + SPRING * springBack > limit + 20 * clearance) return false;
  }
  stat('compactRanOut');
  return false;
}
