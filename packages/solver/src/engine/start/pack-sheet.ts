// The quick way to add parts to a sheet: one at a time, each in the leftmost clear place that sampling finds.
import { boxCenter, boxDiagonal, poser, ringBounds, signedArea } from '@offcut/geometry';
import type { Planned, PlannedSheet } from '../../problem/plan.ts';
import { outlineArea } from '../../problem/shapes/outline-area.ts';
import type { Want } from '../demand.ts';
import { type Context, World } from '../kernel/world.ts';

export interface PackOptions {
  /** In the sheet's own coordinates, the x that no part may pass. */
  readonly upTo?: number;
  /** The least number of copies that the sampling effort is shared among. */
  readonly among?: number;
}

/** Returns the sheet with as many of the wanted copies as find a clear place. The new placements come last. */
export type PackSheet = (
  context: Context,
  sheet: PlannedSheet,
  wants: readonly Want[],
  options?: PackOptions,
) => PlannedSheet;

/** The copies that could fit by area, by rank and then the bulkiest first. */
function candidates({ catalog }: Context, sheet: PlannedSheet, wants: readonly Want[]): string[] {
  const free = 1.000001 * catalog.capacity(sheet.stock) - catalog.areaOn(sheet);
  const bulk = (part: string): number => catalog.outline(part).size ** 2 * catalog.outline(part).radius;
  return wants
    .filter(({ part }) => catalog.area(part) <= free && catalog.mayFit(part, sheet.stock))
    .sort((a, b) => b.rank - a.rank || bulk(b.part) - bulk(a.part))
    .flatMap(({ part, count }) =>
      Array<string>(Math.min(count, Math.floor(free / catalog.area(part)))).fill(part),
    );
}

/** A hole in a placed part, in the world's coordinates. */
interface Opening {
  readonly x: number;
  readonly y: number;
  readonly reach: number;
  area: number;
  misses: number;
}

function openingsOf(world: World, body: Planned): Opening[] {
  const { catalog } = world.context;
  return catalog.usableHoles(body.part).map((hole) => {
    const box = ringBounds(hole);
    const [x, y] = poser(body)(boxCenter(box));
    return {
      x: x + world.bins[0].shift,
      y,
      reach: boxDiagonal(box) / 4,
      area: Math.abs(signedArea(hole)),
      misses: 0,
    };
  });
}

/** Random samples seldom land in a hole that a part only just enters, so the smallest holes are tried on purpose. */
function packInHole(world: World, part: number, openings: Opening[]): boolean {
  const area = outlineArea(world.context.catalog.part(world.parts[part]));
  const { holeTries, holeMisses } = world.context.tuning.greedy;
  const roomy = openings.filter((opening) => opening.area > area && opening.misses < holeMisses);
  for (const opening of roomy.sort((a, b) => a.misses - b.misses || a.area - b.area).slice(0, holeTries)) {
    if (world.kernel.forceNear(part, 0, opening.x, opening.y, opening.reach) === 0) {
      opening.area -= area;
      return true;
    }
    opening.misses++;
    world.lift(part);
  }
  return false;
}

/** A gap that a part only just enters is seldom hit by a sample, but a descent from an overlapping one finds it. */
function packInGap(world: World, part: number, samples: number): boolean {
  for (let tries = 0; tries < world.context.tuning.greedy.gapTries; tries++) {
    if (world.kernel.force(part, 0, 0, samples / 2) === 0) return true;
    world.lift(part);
  }
  return false;
}

export function packSheet(
  context: Context,
  sheet: PlannedSheet,
  wants: readonly Want[],
  { upTo = Infinity, among = 0 }: PackOptions = {},
): PlannedSheet {
  const waiting = candidates(context, sheet, wants);
  if (waiting.length === 0) return sheet;
  const world = new World(context, [sheet], waiting);
  const { kernel, parts } = world;
  const tuning = context.tuning.greedy;
  const samples = Math.max(
    tuning.samples.least,
    Math.min(tuning.samples.most, tuning.samples.total / Math.max(among, waiting.length)),
  );
  const openings = sheet.placements.flatMap((placement) => openingsOf(world, placement));
  const added: Planned[] = [];
  const refused = new Set<string>();
  let front = context.catalog.obstacles(sheet.stock).length > 0 ? world.end : world.reach();
  let misses = 0;
  world.end = Math.min(world.end, upTo + world.bins[0].shift);
  kernel.ignoreOverlap(0);
  for (let part = parts.length - waiting.length; part < parts.length; part++) {
    // After many misses only every so many parts are tried, which soon reaches the small ones.
    if (refused.has(parts[part]) || part % (1 + Math.floor(misses / tuning.misses)) !== 0) continue;
    const found =
      packInHole(world, part, openings) ||
      kernel.pack(part, 0, samples, Math.min(front, world.end)) ||
      (waiting[part - parts.length + waiting.length + 1] === parts[part] &&
        kernel.pack(part, 0, 4 * samples, world.end)) ||
      (context.catalog.part(parts[part]).filler === true && packInGap(world, part, samples));
    misses = found ? 0 : misses + 1;
    if (!found) {
      refused.add(parts[part]);
      continue;
    }
    added.push(world.placementOf(part));
    openings.push(...openingsOf(world, world.placementOf(part)));
    front = Math.max(front, kernel.rightEdge(part));
  }
  world.charge();
  return added.length > 0 ? { ...sheet, placements: [...sheet.placements, ...added] } : sheet;
}
