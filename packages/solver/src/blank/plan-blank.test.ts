import {
  boxWidth,
  type Polygon,
  pointBounds,
  posePolygon,
  type Ring,
  ringEdges,
  signedArea,
} from '@offcut/geometry';
import { InputError, type Part, parsePart, verifyLayout } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { orientationOf } from '../problem/shapes/orientation.ts';
import { Random } from '../run/random.ts';
import { disc, outline, plate, star } from '../testing/jobs.ts';
import { blankSample } from './blank-sample.ts';
import { type Blank, type BlankOptions, planBlank } from './plan-blank.ts';

const partOf = (ring: Ring): Part => parsePart({ id: 'part', quantity: 1, outline: ring });

/** Plans a blank, and verifies a length of its strip. */
function plan(ring: Ring, options?: BlankOptions): Blank {
  const blank = planBlank(partOf(ring), options);
  const { job, layout } = blankSample(partOf(ring), blank);
  expect(verifyLayout(job, layout).faults).toEqual([]);
  return blank;
}

/** With the pitch at the longest horizontal reach, which is always clear. */
function sweptUtilization(polygon: Polygon, angle: number): number {
  const turned = posePolygon(polygon, orientationOf(angle));
  const reaches = turned.map(([x, y]) => {
    const crossings = ringEdges(turned)
      .filter(([a, b]) => a[1] > y !== b[1] > y)
      .map(([a, b]) => a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));
    return Math.max(x, ...crossings) - Math.min(x, ...crossings);
  });
  return Math.abs(signedArea(polygon)) / (Math.max(...reaches) * boxWidth(pointBounds(turned)));
}

const TRIANGLE = outline(0, 0, 80, 10, 20, 50);

describe('planBlank', () => {
  it('wastes nothing of a parallelogram at any angle', () => {
    const blank = plan(posePolygon(outline(0, 0, 70, 0, 95, 30, 25, 30), orientationOf(23.4)));
    expect(blank.utilization).toBeCloseTo(1, 9);
    expect(blank.paired).toBe(false);
  });

  it('puts discs in one row, paired or not', () => {
    expect(plan(disc(20))).toMatchObject({ angle: 0, width: 40, paired: false });
    expect(plan(disc(20)).utilization).toBeCloseTo(Math.PI / 4, 12);
    expect(plan(disc(20), { paired: true }).utilization).toBeCloseTo(Math.PI / 4, 12);
  });

  it('does not pass off a staggered double row as a pair', () => {
    const flatted: Ring = [
      [4, 19.6],
      [-4, 19.6, 9.9],
    ];
    expect(plan(flatted).width).toBeLessThan(41);
  });

  it('pairs a triangle head to tail unless told not to', () => {
    expect(plan(TRIANGLE).paired).toBe(true);
    expect(plan(TRIANGLE).utilization).toBeCloseTo(1, 9);
    expect(plan(TRIANGLE, { paired: false }).utilization).toBeCloseTo(0.5, 9);
  });

  it('staggers a pair where that closes it up', () => {
    const tee = outline(0, 0, 60, 0, 60, 10, 45, 10, 45, 40, 15, 40, 15, 10, 0, 10);
    const blank = plan(tee, { angles: [0] });
    expect([blank.pitch, blank.width, blank.utilization]).toEqual(
      [60, 50, 1].map((value) => expect.closeTo(value, 6)),
    );
  });

  it('adds the web to the pitch, and the edge web to both sides', () => {
    const blank = plan(plate(50, 20), { web: 2, edgeWeb: 3 });
    expect([blank.angle, blank.pitch, blank.width]).toEqual([90, expect.closeTo(22, 9), 56]);
  });

  it('keeps to the angles given', () => {
    expect(plan(TRIANGLE, { angles: [210, 30], web: 1 }).angle).toBe(210);
  });

  it('finds a pitch at which parts interlock and could not slide together', () => {
    const dovetail = outline(
      0,
      0,
      40,
      0,
      40,
      12,
      50,
      8,
      50,
      22,
      40,
      18,
      40,
      30,
      0,
      30,
      0,
      18,
      10,
      22,
      10,
      8,
      0,
      12,
    );
    expect(plan(dovetail, { angles: [0] }).pitch).toBeCloseTo(40, 9);
  });

  it('is never worse than a sweep of angles on random concave parts', () => {
    const random = new Random(7);
    for (let trial = 0; trial < 10; trial++) {
      const polygon = star(random, 40);
      const swept = Array.from({ length: 500 }, (_, step) => sweptUtilization(polygon, step * 0.36 + 0.013));
      expect(plan(polygon, { paired: false }).utilization).toBeGreaterThanOrEqual(Math.max(...swept) - 1e-9);
    }
  });

  it('keeps the webs round random pairs with arcs', () => {
    const random = new Random(8);
    for (let trial = 0; trial < 3; trial++) {
      const ring = star(random, 40).map(([x, y], index) => [x, y, index === 0 ? 0.05 : 0] as const);
      expect(plan(ring, { web: 1.5, edgeWeb: 2, paired: true }).placements).toHaveLength(2);
    }
  });

  it('refuses a negative web and an empty list of angles', () => {
    expect(() => plan(TRIANGLE, { web: -1 })).toThrow(InputError);
    expect(() => plan(TRIANGLE, { angles: [] })).toThrow(InputError);
  });
});
