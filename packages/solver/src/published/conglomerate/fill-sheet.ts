// One sheet: a conglomerate grown in the open and seated, then continued into the regions that it leaves over.
import { type Box, boxArea, boxWidth } from '@offcut/geometry';
import { netArea, type Part } from '@offcut/model';
import { boxAround, type Draft, fitsWithin, type Nest } from '../placement/index.ts';
import { borderOf } from './border.ts';
import type { Contour } from './contour.ts';
import type { Site } from './couple.ts';
import { growFreely, seatings } from './free-growth.ts';
import { type Conglomerate, conglomerateOf } from './group.ts';
import { Neighbours } from './neighbours.ts';
import { nextGeneration, type Search } from './search.ts';

/** How one whole layout is built. */
export interface Pass extends Search {
  /** The weight of coincidence, from the share of the sheet that is filled. */
  weight(filled: number): number;
  /** The share of the stock that it hopes to cover, which gives the length that the last parts are held to. */
  readonly density: number;
  /** How much more of the stock is opened at a time, in widths. */
  readonly stride: number;
  /** Grows no conglomerate in the open, and leaves the gaps far behind it empty. */
  readonly hurried: boolean;
}

/** The least by which the length is extended when parts are left over, as a share of the largest one's size. */
const LEAST_EXTENSION = 0.05;

const areaOf = (pending: Conglomerate['pending']): number =>
  [...pending].reduce((sum, [part, count]) => sum + count * netArea(part), 0);

/** The regions left over before x = `limit`, with the sheet's border as part of their contour. */
function leftovers(nest: Nest, border: Contour, limit: number, weight: Site['weight']): Site {
  const first = nest.spots.findIndex(({ shape, x }) => x + shape.length >= nest.floor);
  return {
    neighbours: new Neighbours(border, Math.max(0, first)),
    // On a sheet the conglomerate can no longer turn, so its rectangle lies as the sheet does.
    enclosing: ({ box }, spot) => boxArea(boxAround([spot], box)),
    weight,
    positions({ nest: grown }, shape) {
      const vertices = grown.vertices(shape);
      const last = limit - shape.length + nest.workspace.tolerance;
      const positions: number[] = [];
      for (let at = 0; at < vertices.length; at += 2) {
        if (vertices[at] <= last) positions.push(vertices[at], vertices[at + 1]);
      }
      return positions;
    },
  };
}

/** Grows the population until none of it can. The one that holds the most wins, and of equals the shortest. */
function* fullest(
  start: readonly Conglomerate[],
  site: Site,
  search: Search,
  lastResorts: number,
): Generator<void, Conglomerate> {
  let best = start[0];
  for (let population = start; population.length > 0; ) {
    const { grown, ended } = nextGeneration(population, site, search, lastResorts);
    for (const rival of ended) {
      const gain = rival.nest.area - best.nest.area;
      if (Math.abs(gain) > 1e-9 * best.nest.area ? gain > 0 : rival.nest.end < best.nest.end) best = rival;
    }
    population = grown;
    yield;
  }
  return best;
}

/** Puts as many copies of the parts as it can on one of the draft's sheets. Pauses often. */
export function* fillSheet(draft: Draft, sheet: Nest, parts: readonly Part[], pass: Pass): Generator<void> {
  const { room, workspace, stock } = sheet;
  const { horizon, meter, tolerance } = workspace;
  const fits = (part: Part): boolean =>
    workspace.orientations(part).some((shape) => fitsWithin(shape, room, tolerance));
  const fitting: Part[] = [];
  for (const part of parts) {
    if (meter.late) return;
    if (draft.left(part) > 0 && fits(part)) fitting.push(part);
    yield;
  }
  if (fitting.length === 0) return;
  const pending = new Map(
    fitting.sort((a, b) => netArea(b) - netArea(a)).map((part) => [part, draft.left(part)]),
  );
  const width = boxWidth(room);
  const size = fitting
    .flatMap((part) => workspace.orientations(part))
    .reduce((most, { length }) => Math.max(most, length), 0);
  const stride = pass.hurried ? size : Math.max(size, pass.stride * width);
  const end = Math.min(room.maxX, horizon);
  const hoped = Math.min(end, room.minX + (sheet.area + areaOf(pending)) / (width * pass.density));
  const upTo = (maxX: number): Box => ({ ...room, maxX });
  const weight = (area: number): number => pass.weight(area / boxArea(upTo(hoped)));
  const border = borderOf(sheet, upTo(room.maxX < Infinity ? end : 2 * hoped + 2 * size));

  let limit = Math.min(hoped, sheet.end + stride);
  let population = [conglomerateOf(sheet.copy(), pending, border.perimeter)];
  if (!pass.hurried && sheet.spots.length === 0 && stock.kind !== 'shape') {
    const seated = growFreely(workspace, upTo(hoped), pending, weight, pass)
      .flatMap((free) => seatings(free, sheet, border, weight(free.nest.area)))
      .sort((a, b) => a.cost - b.cost);
    if (seated.length > 0) population = seated.slice(0, pass.size);
  }
  for (;;) {
    const [{ nest: before }] = population;
    const thorough = pass.hurried ? limit >= end && before.spots.length === 0 : limit >= hoped;
    const best = yield* fullest(
      population,
      leftovers(before, border, limit, weight),
      pass,
      thorough ? Infinity : 1,
    );
    for (const spot of best.nest.spots.slice(sheet.spots.length)) draft.put(sheet, spot);
    if (best.pending.size === 0 || limit >= end || meter.late) return;
    if (pass.hurried) best.nest.giveUpBefore(Math.min(limit, best.nest.end) - 2 * size);
    const extension = Math.min(stride, Math.max(LEAST_EXTENSION * size, areaOf(best.pending) / width));
    limit = limit < hoped ? Math.min(hoped, limit + stride) : Math.min(end, limit + extension);
    population = [best];
  }
}
