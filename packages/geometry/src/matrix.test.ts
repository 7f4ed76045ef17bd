import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compose,
  composePoses,
  invert,
  mapPoint,
  poseMatrix,
  rotation,
  scaling,
  translation,
} from './matrix.ts';

const SEEDED = { seed: 7, numRuns: 60 };

const whole = fc.integer({ min: -400, max: 400 });
const poses = fc.record({ x: whole, y: whole, rotation: whole, mirrored: fc.boolean() });
const near = (values: readonly number[]) => values.map((value) => expect.closeTo(value, 9));

test('a pose mirrors, then rotates, then moves', () => {
  expect(mapPoint(poseMatrix({ x: 10, y: 20, rotation: 90, mirrored: true }), [3, 1])).toEqual([9, 17]);
  const property = fc.property(poses, (pose) => {
    const steps = [translation(pose.x, pose.y), rotation(pose.rotation), scaling(pose.mirrored ? -1 : 1, 1)];
    expect(poseMatrix(pose)).toEqual(near(compose(...steps)));
  });
  fc.assert(property, SEEDED);
});

test('poses compose as their matrices do, and whole angles stay whole', () => {
  const property = fc.property(poses, poses, (outer, inner) => {
    const both = composePoses(outer, inner);
    expect(poseMatrix(both)).toEqual(near(compose(poseMatrix(outer), poseMatrix(inner))));
    expect(both.rotation % 1).toBe(0);
  });
  fc.assert(property, SEEDED);
});

test('the inverse takes a point back', () => {
  const property = fc.property(poses, whole, whole, (pose, x, y) => {
    const matrix = compose(poseMatrix(pose), [2, 0.5, -1, 3, 0, 0]);
    expect(mapPoint(invert(matrix), mapPoint(matrix, [x, y]))).toEqual(near([x, y]));
  });
  fc.assert(property, SEEDED);
});
