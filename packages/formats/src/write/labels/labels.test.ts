import { at, circle, DRAWN, rectangle, sample } from '@offcut/cam/testing';
import { encloseShape, type Point, polygonContains, poser, poseShape, type Shape } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textWidth } from '../text/text-width.ts';
import { copyName, fitLabel } from './labels.ts';

const partOf = (shape: Shape): Part => sample([{ ...shape, id: 'part' }], []).job.parts[0];

const SHAPES: Shape[] = [
  DRAWN,
  { outline: circle(50), holes: [circle(46)] },
  { outline: rectangle(0.5, 0.02), holes: [] },
  { outline: rectangle(40, 19_000), holes: [] },
  {
    outline: [
      [0, 0],
      [90, 0],
      [90, 8],
      [8, 8],
      [8, 70],
      [0, 70],
    ],
    holes: [],
  },
];

test('a label lies in the material and reads forward, whatever the shape, pose and name', () => {
  const names = fc.string({ minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(
      fc.constantFrom(...SHAPES.map(partOf)),
      fc.nat(359),
      fc.boolean(),
      names,
      (part, angle, mirrored, name) => {
        const pose = at('part', 30, -20, angle, mirrored);
        const label = fitLabel(part, pose, name, 1000);
        const { outline, holes } = encloseShape(poseShape(part, pose), 0.001);
        const place = poser({ x: label.at[0], y: label.at[1], rotation: label.rotation, mirrored: false });
        const length = label.height * textWidth(name);
        const rim = [-0.5, -0.25, 0, 0.25, 0.5].flatMap((share) =>
          [-0.25, 1.1].map((rise): Point => place([share * length, rise * label.height])),
        );
        const isInside = (point: Point): boolean =>
          polygonContains(outline, point) && !holes.some((hole) => polygonContains(hole, point));
        expect(rim.every(isInside)).toBe(true);
        expect(label.height).toBeGreaterThan(0);
        expect(label.rotation > -90 && label.rotation <= 90 && !label.mirrored).toBe(true);
      },
    ),
    { seed: 3 },
  );
});

test('a label is level and centred where it fits, and runs along a narrow part', () => {
  const strip = partOf({ outline: rectangle(20, 400), holes: [] });
  const small = fitLabel(strip, at('part', 0, 0), 'rail', 2);
  expect(small).toMatchObject({ rotation: 0, height: 2 });
  expect(Math.abs(small.at[0] - 10) + Math.abs(small.at[1] - 200)).toBeLessThan(3);
  expect(fitLabel(strip, at('part', 0, 0), 'a long rail', 8)).toMatchObject({ rotation: 90, height: 8 });
});

test('a label keeps off a grain line', () => {
  const grain = { role: 'mark', closed: false, curves: [{ kind: 'line', from: [20, 100], to: [380, 100] }] };
  const [part] = sample(
    [{ id: 'back', outline: rectangle(400, 200), source: { paths: [grain], texts: [] } }],
    [],
  ).job.parts;
  const label = fitLabel(part, at('back', 0, 0), 'back', 10);
  expect(label.height).toBe(10);
  expect(Math.abs(label.at[1] - 100)).toBeGreaterThan(20);
});

test('a piece of a garment names its garment', () => {
  expect(copyName({ ...at('sleeve', 0, 0), garment: { bundle: 'M', number: 2 } })).toBe('sleeve (M 2)');
});
