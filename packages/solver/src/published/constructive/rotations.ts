// The two rotation rules (4.4), kept to the angles that a part allows.

import { type Degrees, degreesApart } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import { distinctUpToQuarters, edgeAngles } from '../../problem/shapes/allowed-orientations.ts';
import { QUARTER_TURNS } from '../../problem/shapes/orientation.ts';
import { allows, distinctShapes, type OrientedShape, type Placer } from '../placement/index.ts';

export const ROTATIONS = ['both', 'RA', 'RB'] as const;
export type Rotation = (typeof ROTATIONS)[number];

/** An outline of hundreds of edges is turned only by its longest ones, in this many directions. */
const MOST_DIRECTIONS = 16;

/** The rotations that lay the edges along x, longest edge first. No two are a quarter turn apart. */
const aligningAngles = ({ outline }: Part): Degrees[] =>
  distinctUpToQuarters(edgeAngles(outline), MOST_DIRECTIONS).map((edge) => -edge);

/** RA: a quarter turn if the part takes more of the stock's width than of its length. */
function upright(placer: Placer, part: Part): OrientedShape {
  const shapes = (part.rotations === 'free' ? [0, 90] : part.rotations).map((angle) =>
    placer.shape(part, angle),
  );
  return shapes.find(({ length, width }) => width <= length) ?? shapes[0];
}

/** RB for one edge: the longest lies along the stock's length, or as nearly as the part's angles allow. */
function longestEdgeAlong(placer: Placer, part: Part): OrientedShape {
  const [angle] = aligningAngles(part);
  const allowed = [angle, angle + 180].find((each) => allows(part, each));
  if (allowed !== undefined) return placer.shape(part, allowed);
  const askew = ({ rotation, mirrored }: OrientedShape): number =>
    degreesApart(2 * rotation, 2 * (mirrored ? -angle : angle));
  return placer.orientations(part).reduce((best, shape) => (askew(shape) < askew(best) ? shape : best));
}

/** RB for every edge and both axes. A part that does not turn freely also gets all of its listed angles. */
function everyEdgeStraight(placer: Placer, part: Part): OrientedShape[] {
  const straight = aligningAngles(part).flatMap((angle) =>
    (part.mirror ? [false, true] : [false]).flatMap((mirrored) =>
      QUARTER_TURNS.map((turn) => turn + (mirrored ? -angle : angle))
        .filter((rotation) => allows(part, rotation, mirrored))
        .map((rotation) => placer.shape(part, rotation, mirrored)),
    ),
  );
  return part.rotations === 'free' ? straight : [...placer.orientations(part), ...straight];
}

/** The shapes to try, the most promising first. */
export function shapesToTry(
  placer: Placer,
  part: Part,
  rotation: Rotation,
  everyEdge: boolean,
): OrientedShape[] {
  if (rotation === 'RA') return [upright(placer, part)];
  const byEdge = everyEdge ? everyEdgeStraight(placer, part) : [longestEdgeAlong(placer, part)];
  const shapes = rotation === 'both' ? [...byEdge, upright(placer, part)] : byEdge;
  placer.meter.charge(shapes.length * (5 + 0.5 * part.outline.length));
  return distinctShapes(shapes);
}
