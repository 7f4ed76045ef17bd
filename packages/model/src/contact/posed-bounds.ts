import { type Box, cosSin, type Pose, type Ring } from '@offcut/geometry';
import { memoize } from '../memoize.ts';
import { edgeTreeOf } from './edge-tree.ts';

/** Free rotation never repeats an angle, so a ring's boxes are forgotten when there are this many. */
const MOST_ANGLES = 1024;

const boxesOf = memoize((_: Ring) => ({ plain: new Map<number, Box>(), mirrored: new Map<number, Box>() }));

function turnedBounds(ring: Ring, { rotation, mirrored }: Pose): Box {
  const tree = edgeTreeOf(ring);
  const [cos, sin] = cosSin(rotation);
  const flip = mirrored ? -1 : 1;
  return {
    minX: -tree.extent(-flip * cos, sin),
    minY: -tree.extent(-flip * sin, -cos),
    maxX: tree.extent(flip * cos, -sin),
    maxY: tree.extent(flip * sin, cos),
  };
}

/** The box around a ring in sheet space, exact on arcs. */
export function posedBounds(ring: Ring, pose: Pose): Box {
  const known = pose.mirrored ? boxesOf(ring).mirrored : boxesOf(ring).plain;
  let box = known.get(pose.rotation);
  if (!box) {
    box = turnedBounds(ring, pose);
    if (known.size >= MOST_ANGLES) known.clear();
    known.set(pose.rotation, box);
  }
  const { x, y } = pose;
  return { minX: box.minX + x, minY: box.minY + y, maxX: box.maxX + x, maxY: box.maxY + y };
}
