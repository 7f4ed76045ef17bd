import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flattenCurve } from '../flatten.ts';
import { determinant, type Matrix, mapPoint } from '../matrix.ts';
import { distance } from '../polygon.ts';
import { splinePoint } from '../spline.ts';
import type { Point } from '../types.ts';
import { approximateCurve, CURVE_TOLERANCE, curveLength } from './approximate.ts';
import { clampSpline } from './clamp.ts';
import { edgeCrossings, nearestOnEdge, splitEdge } from './crossings.ts';
import { distanceToEdge } from './edge-distance.ts';
import { curveEnd, curvePoint, curveStart, edgeBetween, edgeLength, reverseCurve } from './evaluate.ts';
import { interpolateSpline } from './interpolate.ts';
import { bezier } from './spline.ts';
import { transformCurve } from './transform.ts';
import type { Curve, SplineCurve } from './types.ts';

const SEEDED = { seed: 7, numRuns: 60 };
const SHARES = Array.from({ length: 101 }, (_, index) => index / 100);

const whole = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });
const point: fc.Arbitrary<Point> = fc.tuple(whole(-100, 100), whole(-100, 100));
const anyCurve: fc.Arbitrary<Curve> = fc.oneof(
  fc.uniqueArray(point, { minLength: 3, maxLength: 6, selector: String }).map(bezier),
  fc.tuple(point, whole(1, 30)).map(([to, bulge]) => edgeBetween([101, 0], to, (bulge - 15.5) / 8)),
  fc.tuple(point, whole(1, 19), whole(0, 359), whole(-360, 359)).map(
    ([center, ratio, start, sweep]): Curve => ({
      kind: 'ellipse',
      center,
      major: [80, 30],
      ratio: ratio / 20,
      start,
      sweep: sweep || 360,
    }),
  ),
);

test('lines and arcs stay within the tolerance of any curve, and share its ends', () => {
  const property = fc.property(anyCurve, (curve) => {
    const edges = approximateCurve(curve);
    const strays = SHARES.map((at) =>
      Math.min(...edges.map((edge) => distanceToEdge(curvePoint(curve, at), edge))),
    );
    expect(Math.max(...strays)).toBeLessThan(CURVE_TOLERANCE);
    expect([edges[0].from, edges.at(-1)?.to]).toEqual([curveStart(curve), curveEnd(curve)]);
    expect(edges.length).toBeLessThan(100);
  });
  fc.assert(property, SEEDED);
});

test('chords stay within the tolerance of any curve, and share its ends', () => {
  const circles = whole(1, 100).map((radius): Curve => ({ kind: 'circle', center: [3, 4], radius }));
  const property = fc.property(fc.oneof(anyCurve, circles), (curve) => {
    const points = flattenCurve(curve, 0.05);
    const chords = points.slice(1).map((to, index) => edgeBetween(points[index], to));
    const strays = SHARES.map((at) =>
      Math.min(...chords.map((chord) => distanceToEdge(curvePoint(curve, at), chord))),
    );
    // A spline is only probed at three points of each chord.
    expect(Math.max(...strays)).toBeLessThan(curve.kind === 'spline' ? 0.055 : 0.05);
    expect([points[0], points.at(-1)]).toEqual([curveStart(curve), curveEnd(curve)]);
    expect(points.length).toBeLessThan(200);
  });
  fc.assert(property, SEEDED);
});

test('a rational spline of two spans lies on its half circle', () => {
  const points = flattenCurve(
    {
      kind: 'spline',
      degree: 2,
      points: [
        [1, 0],
        [1, 1],
        [0, 1],
        [-1, 1],
        [-1, 0],
      ],
      weights: [1, Math.SQRT1_2, 1, Math.SQRT1_2, 1],
      knots: [0, 0, 0, 1, 1, 3, 3, 3],
    },
    0.001,
  );
  expect(points.length).toBeGreaterThan(30);
  for (const point of points) expect(distance(point, [0, 0])).toBeCloseTo(1, 9);
  expect([points[0], points.at(-1)]).toEqual([
    [1, 0],
    [-1, 0],
  ]);
});

test('a reversed curve passes the same points backward', () => {
  const property = fc.property(anyCurve, (curve) => {
    expect(distance(curvePoint(reverseCurve(curve), 0.3), curvePoint(curve, 0.7))).toBeLessThan(1e-9);
  });
  fc.assert(property, SEEDED);
});

test('a curve under any affine map passes through the images of its points', () => {
  const matrix = fc
    .tuple(point, point, point)
    .map(([[a, b], [c, d], shift]): Matrix => [a / 50, b / 50, c / 50, d / 50, ...shift])
    .filter((candidate) => Math.abs(determinant(candidate)) > 0.01);
  const property = fc.property(anyCurve, matrix, (curve, map) => {
    const [image] = transformCurve(curve, map);
    for (const at of [0, 0.3, 1]) {
      expect(distance(curvePoint(image, at), mapPoint(map, curvePoint(curve, at)))).toBeLessThan(1e-6);
    }
  });
  fc.assert(property, SEEDED);
});

test('a rational quarter circle becomes one arc', () => {
  const quarter = {
    ...bezier([
      [50, 0],
      [50, 50],
      [0, 50],
    ]),
    weights: [1, Math.SQRT1_2, 1],
  };
  expect(approximateCurve(quarter)).toHaveLength(1);
  expect(curveLength(quarter)).toBeCloseTo(25 * Math.PI, 6);
});

test('clamping keeps the curve and puts its ends on control points', () => {
  const points: Point[] = [
    [0, 0],
    [10, 30],
    [40, 35],
    [60, 0],
    [30, -20],
  ];
  const knots = [0, 1, 2.5, 3, 4, 6, 7, 7.5, 9];
  const loose: SplineCurve = { kind: 'spline', degree: 3, points, knots, weights: [1, 2, 1, 0.5, 1] };
  const clamped = clampSpline(loose);
  for (const at of [0, 0.2, 0.8, 1]) {
    expect(distance(curvePoint(clamped, at), splinePoint(loose, 3 + 3 * at))).toBeLessThan(1e-9);
  }
});

test('a closed spline through points on a circle is smooth at its seam', () => {
  const onCircle = SHARES.slice(0, 8).map(
    (_, k): Point => [Math.cos((k * Math.PI) / 4), Math.sin((k * Math.PI) / 4)],
  );
  const spline = interpolateSpline(onCircle, { closed: true });
  const radii = SHARES.map((at) => (spline ? Math.hypot(...curvePoint(spline, at)) : 0));
  expect(Math.min(...radii)).toBeGreaterThan(0.998);
  expect(spline?.points[1][0]).toBeCloseTo(1, 9);
});

test('edges cross within their own extent only, and split there', () => {
  const lowerHalf = edgeBetween([-5, 0], [5, 0], 1);
  const crossings = edgeCrossings(lowerHalf, edgeBetween([3, -9], [3, 9]));
  expect(crossings).toEqual([[3, expect.closeTo(-4)]]);
  expect(edgeCrossings(lowerHalf, edgeBetween([1, 0], [11, 0], 1))).toEqual([
    [expect.closeTo(3), expect.closeTo(-4)],
  ]);
  expect(edgeCrossings(lowerHalf, edgeBetween([-9, -5], [9, -5]))).toEqual([]);
  expect(splitEdge(lowerHalf, crossings).map(edgeLength)[1]).toBeCloseTo(5 * Math.atan2(4, 3));
});

test('the nearest point of an edge is as far away as the edge is', () => {
  const property = fc.property(point, point, whole(-16, 16), point, (from, to, bulge, at) => {
    const edge = edgeBetween(from, to, bulge / 8);
    const nearest = nearestOnEdge(at, edge);
    expect(distanceToEdge(nearest, edge)).toBeLessThan(1e-9);
    expect(distance(at, nearest)).toBeCloseTo(distanceToEdge(at, edge), 9);
  });
  fc.assert(property, SEEDED);
});
