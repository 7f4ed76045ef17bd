import type { Part } from '@offcut/model';
import { posedBoxes } from '../../packers/boxes/boxes.ts';
import { QUARTER_TURNS } from '../../problem/shapes/orientation.ts';
import { allows, distinctShapes, fitsWithin, type OrientedShape, type Placer } from '../placement/index.ts';

export const MOST_POSES = 8;

const fitsSomeStock = ({ job, catalog, tolerance }: Placer, shape: OrientedShape): boolean =>
  job.stock.some(({ id }) => fitsWithin(shape, catalog.room(id), tolerance));

/** The pose of least box that fits some stock, if any does. It is quicker to find than all of them. */
export function leastPose(placer: Placer, part: Part): OrientedShape | undefined {
  const shapes = posedBoxes(part).map(({ rotation, mirrored }) => placer.shape(part, rotation, mirrored));
  return shapes.find((shape) => fitsSomeStock(placer, shape)) ?? posesOf(placer, part).at(0);
}

/**
 * The quarter turns and reflections of the part's least box, as far as they are allowed, fit some stock and differ.
 * A part with other listed angles takes those too, up to eight poses in all.
 */
export function posesOf(placer: Placer, part: Part): OrientedShape[] {
  const [least] = posedBoxes(part);
  const basic = [false, true].flatMap((mirrored) =>
    QUARTER_TURNS.map((turn) => turn + (mirrored === least.mirrored ? least.rotation : -least.rotation))
      .filter((angle) => allows(part, angle, mirrored))
      .map((angle) => placer.shape(part, angle, mirrored)),
  );
  const fits = (shape: OrientedShape): boolean => fitsSomeStock(placer, shape);
  const poses = basic.filter(fits);
  if (part.rotations !== 'free' || poses.length === 0) {
    const others = placer.orientations(part).filter(fits);
    poses.push(...others.sort((a, b) => a.length * a.width - b.length * b.width));
  }
  return distinctShapes(poses).slice(0, MOST_POSES);
}
