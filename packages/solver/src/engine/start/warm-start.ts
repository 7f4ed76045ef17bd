// The plan that a search begins from: the job's pins, and whatever of an earlier layout still holds.
import { degreesApart } from '@offcut/geometry';
import {
  buildLayout,
  byId,
  InputError,
  type Job,
  type Placement,
  placedCounts,
  type Sheet,
  verifyLayout,
} from '@offcut/model';
import { expandRepeats, type Plan, type PlannedSheet, spareSheets } from '../../problem/plan.ts';
import { type Context, World } from '../kernel/world.ts';

function firstFault(job: Job, sheet: Sheet): string | undefined {
  return verifyLayout(job, buildLayout(job, [sheet])).faults[0]?.message;
}

const withoutRules = ({ pinned: _pins, bundles: _bundles, ...job }: Job): Job => job;

/** The job's pinned sheets. Throws if the pins break the job's own rules. */
export function pinnedPlan(job: Job): Plan {
  const plain = withoutRules(job);
  return (job.pinned ?? []).map(({ stock, placements }, index) => {
    const fault = firstFault(plain, { stock, repeat: 1, placements });
    if (fault) {
      const cause = fault.replace(/^sheet 1\W+/i, '');
      throw new InputError(
        `The pins on sheet ${index + 1} cannot be kept: ${cause} Move or unpin those parts.`,
      );
    }
    const pins = placements.map((placement) => ({ ...placement, pinned: true as const }));
    return { stock, repeat: 1, anchored: true, placements: pins };
  });
}

function samePlace(a: Placement, b: Placement, tolerance: number): boolean {
  return (
    a.part === b.part &&
    Math.hypot(a.x - b.x, a.y - b.y) <= tolerance &&
    degreesApart(a.rotation, b.rotation) < 1e-6
  );
}

/** Turns and pushes the parts into what the job allows now, and takes off those that then collide. */
function repair(context: Context, sheet: PlannedSheet): PlannedSheet {
  const world = new World(context, [sheet]);
  for (const part of world.parts.keys()) if (!world.kernel.confine(part)) world.lift(part);
  world.kernel.ignoreOverlap(0);
  while (world.kernel.surveyAll() > 0) {
    const colliding = world.colliding();
    for (const part of colliding.slice(-Math.ceil(colliding.length / 8))) world.lift(part);
  }
  return world.plan()[0];
}

/** `pins` with the earlier sheets' placements added, as far as the job's parts and stock go. */
export function warmPlan(context: Context, pins: Plan, earlier: readonly Sheet[]): Plan {
  const { job, tolerance } = context.catalog;
  const [parts, stocks, plain] = [byId(job.parts), byId(job.stock), withoutRules(job)];
  const placed = placedCounts(pins);
  const take = ({ part: id, mirrored }: Placement): boolean => {
    const part = parts.get(id);
    const count = (placed.get(id) ?? 0) + 1;
    if (!part || part.filler || (mirrored && !part.mirror) || (count > part.quantity && !job.fill))
      return false;
    placed.set(id, count);
    return true;
  };
  const plan = [...pins];
  expandRepeats(earlier).forEach((old, index) => {
    const stock = stocks.get(old.stock);
    const anchor = pins[index]?.stock === old.stock ? pins[index] : undefined;
    if (!stock || (!anchor && spareSheets(stock, plan) < 1)) return;
    const held = anchor?.placements ?? [];
    const loose = old.placements.filter(
      (at) => !held.some((pin) => samePlace(pin, at, tolerance)) && take(at),
    );
    const merged = { ...(anchor ?? old), placements: [...held, ...loose] };
    const sheet = loose.length > 0 && firstFault(plain, merged) ? repair(context, merged) : merged;
    if (anchor) plan[index] = sheet;
    else if (sheet.placements.length > 0) plan.push(sheet);
  });
  return plan;
}
