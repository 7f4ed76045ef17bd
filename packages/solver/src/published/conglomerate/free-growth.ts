// A sheet's first conglomerate, which grows in the open until it spans the sheet and is then put into a corner.
import { type Box, boxArea, boxLength, boxWidth, convexHull, type Point } from '@offcut/geometry';
import { memoize, type Part } from '@offcut/model';
import { squarings } from '../../packers/boxes/boxes.ts';
import {
  fitsWithin,
  type Nest,
  positionsAround,
  type Spot,
  startCluster,
  type Workspace,
} from '../placement/index.ts';
import { compromise } from './compromise.ts';
import type { Contour } from './contour.ts';
import type { Site } from './couple.ts';
import { type Conglomerate, conglomerateOf, without } from './group.ts';
import { Neighbours } from './neighbours.ts';
import { explorePairs, nextGeneration, type Search } from './search.ts';

const cornersOf = ({ shape, x, y }: Spot): Point[] =>
  shape.regions.flatMap(({ outline }) => outline.map((point): Point => [point[0] + x, point[1] + y]));

const hullOf = memoize(({ nest }: Conglomerate) => convexHull(nest.spots.flatMap(cornersOf)));

/** The least rectangle at any angle, by rotating calipers. */
function calipersArea(conglomerate: Conglomerate, spot: Spot): number {
  const corners = [...hullOf(conglomerate), ...cornersOf(spot)];
  conglomerate.nest.workspace.meter.charge(0.5 * corners.length);
  return Math.min(...squarings(convexHull(corners)).map(({ area }) => area));
}

/** The last population. `room` is the part of the sheet that the conglomerate may take. */
export function growFreely(
  workspace: Workspace,
  room: Box,
  pending: Conglomerate['pending'],
  weight: Site['weight'],
  search: Search,
): Conglomerate[] {
  const site: Site = {
    neighbours: new Neighbours(),
    positions: ({ nest, box }, shape) => positionsAround(nest, box, shape, room),
    enclosing: calipersArea,
    weight,
  };
  const alone = (part: Part): Conglomerate | undefined => {
    const shapes = workspace
      .orientations(part)
      .filter((shape) => fitsWithin(shape, room, workspace.tolerance));
    if (shapes.length === 0) return undefined;
    const nest = startCluster(workspace, search.random.pick(shapes), room);
    return conglomerateOf(nest, without(pending, nest.spots));
  };
  /** It spans the sheet when a part of its own mean size would no longer fit beside it. */
  const spans = ({ box, nest }: Conglomerate): boolean =>
    Math.min(boxLength(room) - boxLength(box), boxWidth(room) - boxWidth(box)) <
    Math.sqrt(nest.area / nest.spots.length);

  let population = explorePairs(pending, alone, site, search);
  while (population.length > 0 && !spans(population[0])) {
    const { grown } = nextGeneration(population, site, search, 1);
    if (grown.length === 0) break;
    population = grown;
  }
  return population;
}

/** The conglomerate on an empty sheet, in each of the two corners at its start. */
export function seatings(free: Conglomerate, sheet: Nest, border: Contour, weight: number): Conglomerate[] {
  const { room } = sheet;
  const { box, nest: loose, pending } = free;
  return [room.minY - box.minY, room.maxY - box.maxY].map((up) => {
    const nest = sheet.copy();
    const neighbours = new Neighbours(border);
    let shared = 0;
    for (const { shape, x, y } of loose.spots) {
      const spot = { shape, x: x + room.minX - box.minX, y: y + up };
      shared += neighbours.at(sheet, shape, spot.x, spot.y).shared;
      nest.place(spot);
    }
    const perimeters = free.perimeter + border.perimeter;
    const indicators = { coincidence: shared / perimeters, enclosure: nest.area / boxArea(box) };
    const cost = free.cost + compromise(indicators, weight);
    return { ...conglomerateOf(nest, pending), perimeter: perimeters - 2 * shared, cost };
  });
}
