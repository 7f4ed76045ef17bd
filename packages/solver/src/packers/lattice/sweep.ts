import type { Degrees } from '@offcut/geometry';
import { directionOf, type Motif } from '../../problem/shapes/motif.ts';
import type { Budget } from '../../run/budget.ts';
import type { Family } from './family.ts';
import { areaPerCopy, densestFirst, type Lattice } from './lattice.ts';

const EDGES = 6;
const CORNERS = 12;
const EVEN_STEP = 12;
const REFINED = 2;
const FINEST_STEP = 0.1;
/** Directions nearer than this give much the same lattice. */
const NEAR = 3;

export interface Heading {
  readonly angle: Degrees;
  /** The densest with rows in this direction, in the motif's own frame. */
  readonly lattice: Lattice;
}

/** Along long edges and toward the nearest corners of the no-fit polygon first, then evenly all round. */
function anglesToTry(motif: Motif, { own }: Family): Degrees[] {
  const corners = own
    .contacts()
    .map((contact) => contact.from)
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
    .map(directionOf);
  const even = Array.from({ length: 180 / EVEN_STEP }, (_, index) => (7 * index * EVEN_STEP) % 180);
  const edges = [...new Set(motif.edgeAngles())].slice(0, EDGES);
  return [...new Set([...edges, ...[...new Set(corners)].slice(0, CORNERS), ...even])];
}

const byDensity = (a: Heading, b: Heading): number => areaPerCopy(a.lattice) - areaPerCopy(b.lattice);

function spacedOut(headings: readonly Heading[], count: number): Heading[] {
  const kept: Heading[] = [];
  for (const heading of headings.toSorted(byDensity)) {
    if (kept.length < count && kept.every(({ angle }) => Math.abs(angle - heading.angle) > NEAR))
      kept.push(heading);
  }
  return kept;
}

/** The row directions that give a family's densest lattices, best first. */
export function bestHeadings(motif: Motif, family: Family, count: number, budget: Budget): Heading[] {
  const headingAt = (angle: Degrees): Heading => ({
    angle,
    lattice: densestFirst(family.inDirection(angle))[0],
  });
  const refine = (start: Heading): Heading => {
    let best = start;
    for (let step = EVEN_STEP / 3; step > FINEST_STEP && !budget.exhausted; step /= 2) {
      const [rival] = [best.angle - step, best.angle + step].map(headingAt).sort(byDensity);
      if (areaPerCopy(rival.lattice) < areaPerCopy(best.lattice) * (1 - 1e-6)) best = rival;
    }
    return best;
  };
  const tried: Heading[] = [];
  for (const angle of anglesToTry(motif, family)) {
    if (budget.progress > 0.7) break;
    tried.push(headingAt(angle));
  }
  return spacedOut([...tried, ...spacedOut(tried, REFINED).map(refine)], count);
}
