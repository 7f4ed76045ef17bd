import { expect, test } from 'vitest';
import { gridStep } from './grid.ts';
import { contourAt } from './pick.ts';
import { circleRing, rectangleRing } from './ready-made.ts';
import { movePoint } from './ring-edits.ts';
import { faultOf, shapeOf, sketchOf } from './sketch.ts';

const outline = rectangleRing({ x: 0, y: 0, length: 100, width: 60, radius: 0 });
const holeAt = (x) => circleRing({ x, y: 30, diameter: 20 });
const withHoleAt = (x) => sketchOf({ outline, holes: [holeAt(x)] });

test('a shape comes back from its sketch as it was', () => {
  const shape = { outline, holes: [holeAt(20)], zones: [{ quality: 2, outline: holeAt(70) }] };
  expect(shapeOf(sketchOf(shape))).toEqual(shape);
});

test('a defect may run over the edge of stock, but a hole not over that of a part', () => {
  expect(faultOf(withHoleAt(50), 'part')).toBeUndefined();
  expect(faultOf(withHoleAt(95), 'part')?.message).toMatch(/^Hole 1 is outside/);
  expect(faultOf(withHoleAt(95), 'stock')).toBeUndefined();
  expect(faultOf(withHoleAt(200), 'stock')?.message).toMatch(/^Defect 1 is outside/);
});

test('a crossing is found where it is', () => {
  const fault = faultOf(sketchOf({ outline: movePoint(outline, 2, [50, -60]), holes: [] }), 'part');
  expect(fault).toEqual({
    message: expect.stringMatching(/crosses itself/),
    at: [expect.closeTo(25), expect.closeTo(0)],
  });
});

test('the smallest contour under the pointer is chosen', () => {
  expect([50, 61, 80, 120].map((x) => contourAt(withHoleAt(50), [x, 30], 2))).toEqual([1, 1, 0, undefined]);
});

test('the grid is in round millimetres, or in halves of an inch', () => {
  expect([0.08, 0.15, 0.4, 5].map((pixel) => gridStep(pixel, 'MM'))).toEqual([1, 2, 5, 100]);
  expect([0.2, 1, 3].map((pixel) => gridStep(pixel, 'INCH') / 25.4)).toEqual([1 / 8, 1 / 2, 2]);
});
