// Turning a layout with shallow overlaps into a valid one, by moving all of its parts at once.
import type { World } from '../kernel/world.ts';

/** Distances are shares of a typical part's size. Gaps up to this wide count as contacts. */
const REACH = 0.05;
/** The first pressure, as the overlap that it causes, and what each later one is divided by. */
const PRESSURE = 0.006;
const EASING = 4;
/** From this pressure down, the parts are asked to come clear. */
const CLEAR_FROM = 2e-4;
/** How often the contacts are found afresh at one pressure, and the limits of each relaxation. */
const ROUNDS = 4;
const ITERATIONS = 80;
const CALM = 0.03;
/** How much of the estimated spring-back is believed. */
const SPRING = 0.7;

/**
 * Presses the end wall against the parts, hard at first and then ever more gently, until no overlap is left.
 * True if that gives a valid layout that ends by `limit`. Otherwise the parts and the wall are left anywhere.
 */
export function compact(world: World, limit: number): boolean {
  const { kernel, unit } = world;
  const { tolerance } = world.context.catalog;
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
      world.end = kernel.relax(pressure, travel, clearance, CALM, ITERATIONS);
      if (Math.abs(world.end - before) < pressure && (clearance === 0 || round > 0)) break;
    }
    // By duality, letting the overlaps spring back takes at least this much length.
    const springBack = kernel.strain.value / Math.max(pressure, kernel.wallForce.value);
    if (world.end + SPRING * springBack > limit + 20 * clearance) return false;
  }
  return false;
}
