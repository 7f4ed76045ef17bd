import { cosSin, type Point, poser } from '@offcut/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Curve } from './source.ts';
import { poseCurve, poseText } from './source-pose.ts';
import { between, SEEDED, turns } from './testing/arbitraries.ts';

const FLIP = { x: 10, y: 0, rotation: 0, mirrored: true };

function alongEllipse(curve: Curve, share: number): Point {
  if (curve.kind !== 'ellipse') throw new Error(`Posing made a ${curve.kind} of an ellipse`);
  const { center, major, ratio, start, sweep } = curve;
  const [cos, sin] = cosSin(start + share * sweep);
  return [
    center[0] + major[0] * cos - ratio * major[1] * sin,
    center[1] + major[1] * cos + ratio * major[0] * sin,
  ];
}

test('a posed ellipse runs through the posed points, in the same order', () => {
  const ellipse: Curve = {
    kind: 'ellipse',
    center: [1, 2],
    major: [3, 1],
    ratio: 0.4,
    start: 20,
    sweep: 200,
  };
  fc.assert(
    fc.property(turns, between(0, 1), (turn, share) => {
      const pose = { x: 5, y: -7, ...turn };
      const expected = poser(pose)(alongEllipse(ellipse, share)).map((value) => expect.closeTo(value, 9));
      expect(alongEllipse(poseCurve(ellipse, pose), share)).toEqual(expected);
    }),
    SEEDED,
  );
});

test('a mirrored arc bends the other way and keeps its layer', () => {
  const arc: Curve = { kind: 'arc', from: [1, 0], to: [3, 1], bulge: 0.5, layer: 'CUT' };
  expect(poseCurve(arc, FLIP)).toEqual({ ...arc, from: [9, 0], to: [7, 1], bulge: -0.5 });
});

test('a text mirrored twice reads forward again', () => {
  const text = { text: 'A', at: [1, 2], height: 3, rotation: 40 } as const;
  expect(poseText(text, FLIP)).toEqual({ ...text, at: [9, 2], rotation: 320, mirrored: true });
  expect(poseText(poseText(text, FLIP), FLIP)).toStrictEqual(text);
});
