// Hands working shapes to the kernel.
import { IDENTITY_POSE, type Point, type Polygon, posePolygon, signedArea } from '@offcut/geometry';
import type { CollisionShape } from '../../problem/shapes/collision-shape.ts';
import type { Address, Kernel } from './kernel.ts';
import { spotsOf } from './spots.ts';

function defineCover(kernel: Kernel, pieces: readonly Polygon[], center: Point, mirrored: boolean): Address {
  const pose = { ...IDENTITY_POSE, x: mirrored ? center[0] : -center[0], y: -center[1], mirrored };
  const values = pieces.flatMap((piece) => [
    piece.length,
    Math.sqrt(Math.abs(signedArea(piece))),
    ...posePolygon(piece, pose).flat(),
  ]);
  const input = kernel.allocate(values.length * 8);
  new Float64Array(kernel.memory.buffer, input, values.length).set(values);
  return kernel.defineCover(input, pieces.length);
}

function defineSpots(kernel: Kernel, { spaced, size, center }: CollisionShape, mirrored: boolean): Address {
  const spots = spotsOf(spaced, size, kernel.SPOTS.value);
  const values = [
    ...spots.map(([x]) => (mirrored ? center[0] - x : x - center[0])),
    ...spots.map(([, y]) => y - center[1]),
  ];
  const table = kernel.allocate(values.length * 4);
  new Float32Array(kernel.memory.buffer, table, values.length).set(values);
  return table;
}

function defineForm(kernel: Kernel, shape: CollisionShape, mirrored: boolean): Address {
  const spaced = defineCover(kernel, shape.spaced, shape.center, mirrored);
  const bare = shape.bare ? defineCover(kernel, shape.bare, shape.center, mirrored) : spaced;
  const hull = defineCover(kernel, [shape.hull], shape.center, mirrored);
  const isFixed = shape.obstacleQuality !== undefined;
  return kernel.defineForm(spaced, bare, hull, isFixed ? 0 : defineSpots(kernel, shape, mirrored));
}

export function defineKind(kernel: Kernel, shape: CollisionShape): Address {
  const { orientations, size, thickness, radius, needsQuality, obstacleQuality } = shape;
  const kind = kernel.defineKind(orientations.length, size, thickness, radius, needsQuality);
  if (obstacleQuality !== undefined) kernel.markObstacle(kind, obstacleQuality);
  const forms = new Map<boolean, Address>();
  orientations.forEach(({ mirrored, rotation: angle, tilt }, index) => {
    const form = forms.get(mirrored) ?? defineForm(kernel, shape, mirrored);
    forms.set(mirrored, form);
    kernel.defineOrientation(kind, index, form, angle, tilt);
  });
  return kind;
}
