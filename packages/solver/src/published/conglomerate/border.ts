import {
  type Box,
  boxPolygon,
  boxWidth,
  growBox,
  inscribeShape,
  offset,
  simplifyOutward,
} from '@offcut/geometry';
import type { Nest } from '../placement/index.ts';
import { Contour } from './contour.ts';

/** How closely the border of shaped stock follows its arcs, as a share of its width. */
const SAG = 2e-3;

/** The line that a part's spaced contour lies on when the part is at the margin. `room` ends an endless roll. */
export function borderOf({ stock, workspace }: Nest, room: Box): Contour {
  const { spacing, margin } = workspace.job;
  const regions =
    stock.kind === 'shape'
      ? offset([inscribeShape(stock, SAG * boxWidth(room))], spacing / 2 - margin).map((region) =>
          simplifyOutward(region, { slack: SAG, maxVertices: 200 }),
        )
      : [{ outline: boxPolygon(growBox(room, spacing / 2)), holes: [] }];
  return new Contour(
    regions.flatMap(({ outline, holes }) => [outline, ...holes].map((ring) => ring.toReversed())),
  );
}
