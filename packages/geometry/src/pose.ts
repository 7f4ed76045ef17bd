import { bulgeOf } from './arc.ts';
import { mapPoint, poseMatrix } from './matrix.ts';
import { vertex } from './ring.ts';
import type { Point, Polygon, Pose, Region, Ring, Shape, Vertex } from './types.ts';

export const IDENTITY_POSE: Pose = { x: 0, y: 0, rotation: 0, mirrored: false };

/** The function that takes a point from part space to sheet space. */
export function poser(pose: Pose): (point: Vertex) => Point {
  const matrix = poseMatrix(pose);
  return (point) => mapPoint(matrix, point);
}

/** Mirroring reverses the ring's winding. */
export function poseRing(ring: Ring, pose: Pose): Ring {
  const move = poser(pose);
  return ring.map((corner) => vertex(...move(corner), pose.mirrored ? -bulgeOf(corner) : bulgeOf(corner)));
}

export function poseShape({ outline, holes }: Shape, pose: Pose): Shape {
  return { outline: poseRing(outline, pose), holes: holes.map((hole) => poseRing(hole, pose)) };
}

/** Keeps the polygon's winding, mirrored or not. */
export function posePolygon(polygon: Polygon, pose: Pose): Polygon {
  const moved = polygon.map(poser(pose));
  return pose.mirrored ? moved.reverse() : moved;
}

export function poseRegion({ outline, holes }: Region, pose: Pose): Region {
  return { outline: posePolygon(outline, pose), holes: holes.map((hole) => posePolygon(hole, pose)) };
}
