import {
  boxesMeet,
  bulgeOf,
  distance,
  edgeArc,
  growBox,
  type Point,
  pointBounds,
  poseShape,
  ringEdges,
} from '@offcut/geometry';
import { edgeBetween, nearestOnEdge } from '@offcut/geometry/curves';
import { offsetPose } from '../canvas/brush.ts';
import type { Scene } from '../canvas/scene.ts';

/** The nearest corner or centre of an arc within `reach`, else the nearest point of an edge, else the point itself. */
export function snap({ panels, pieces }: Scene, point: Point, reach: number): Point {
  const around = growBox(pointBounds([point]), reach);
  const edges = [
    ...panels
      .filter(({ box }) => boxesMeet(box, around))
      .map(({ shape, offset }) => poseShape(shape, offsetPose(offset))),
    ...pieces.filter(({ box }) => boxesMeet(box, around)).map(({ part, pose }) => poseShape(part, pose)),
  ].flatMap(({ outline, holes }) => [outline, ...holes].flatMap((ring) => ringEdges(ring)));
  const nearest = (points: Point[]): Point | undefined =>
    points
      .filter((each) => distance(each, point) <= reach)
      .sort((a, b) => distance(a, point) - distance(b, point))[0];
  const landmarks = edges.flatMap(([start, end]): Point[] => {
    const arc = edgeArc(start, end);
    return [[start[0], start[1]], ...(arc ? [arc.center] : [])];
  });
  const onEdges = (): Point[] =>
    edges.map(([start, end]) =>
      nearestOnEdge(point, edgeBetween([start[0], start[1]], [end[0], end[1]], bulgeOf(start))),
    );
  return nearest(landmarks) ?? nearest(onEdges()) ?? point;
}
