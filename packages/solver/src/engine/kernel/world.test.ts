// The kernel against clipper, which shares nothing with it, and against its own loss in plain JavaScript.
import { intersect, poseRegion, type Region, shapeArea } from '@offcut/geometry';
import { parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import type { Planned } from '../../problem/plan.ts';
import { Random } from '../../run/random.ts';
import { plate, sheetOf, star } from '../../testing/jobs.ts';
import { contextOf } from './testing/context.ts';
import { plainBodies, plainLoss } from './testing/plain-loss.ts';
import { World } from './world.ts';

const EXACT = { slack: 0, maxVertices: 100 };

function scatter(seed: number, size: number, count: number, rotations: number[] | 'free' = 'free') {
  const random = new Random(seed);
  const parts = Array.from({ length: count }, (_, id) => {
    const outline = star(random, size).map(([x, y]) => [x - 3 * size, y + size]);
    return { id: `${id}`, quantity: 1, outline, rotations, mirror: true };
  });
  const job = parseJob({ version: 1, parts, stock: [sheetOf(1000 * size, 20 * size)] });
  const placements = parts.map(({ id }) => ({
    part: id,
    x: size * random.between(980, 998),
    y: size * random.between(2, 18),
    rotation: rotations === 'free' ? random.between(0, 360) : random.pick(rotations),
    mirrored: random.next() < 0.5,
  }));
  const context = contextOf(job, random, EXACT);
  return { job, placements, world: new World(context, [{ stock: 'sheet', repeat: 1, placements }]) };
}

function collidingByClipper({ job }: ReturnType<typeof scatter>, world: World): number[] {
  const regions = world.plan()[0].placements.map((at, index) => poseRegion(job.parts[index] as Region, at));
  const meet = (a: Region, b: Region) =>
    intersect([a], [b]).some((shared) => shapeArea(shared) > 1e-9 * shapeArea(a));
  return [...regions.keys()].filter((a) => regions.some((other, b) => a !== b && meet(regions[a], other)));
}

const sorted = (parts: number[]) => parts.sort((a, b) => a - b);

const upright = { rotation: 0, mirrored: false };

function worldOf(document: object, placements: Planned[], seed = 1) {
  const context = contextOf(parseJob({ version: 1, ...document }), new Random(seed), EXACT);
  return new World(context, [{ stock: 'sheet', repeat: 1, placements }]);
}

it('opens a sheet with nothing on it', () => {
  const parts = [{ id: 'tile', quantity: 1, outline: plate(1, 1) }];
  expect(worldOf({ parts, stock: [sheetOf(10, 10)] }, []).kernel.surveyAll()).toBe(0);
});

it.each([1, 2, 3])(
  "exchanges two parts that lie in each other's places, with no weight to drive them, seed %d",
  (seed) => {
    const bar = (id: string, length: number) => ({
      id,
      quantity: 1,
      outline: plate(length, 10),
      rotations: [0],
    });
    const document = {
      parts: [bar('long', 22), bar('short', 20), bar('wall', 30)],
      stock: [sheetOf(72, 10)],
    };
    const at = (part: string, x: number) => ({ part, x, y: 0, ...upright });
    const world = worldOf(
      document,
      [at('long', 0), at('short', 51), { ...at('wall', 20), pinned: true }],
      seed,
    );
    let loss = world.kernel.surveyAll();
    expect(loss).toBeGreaterThan(0);
    for (let pass = 0; pass < 4 && loss > 0; pass++) loss = world.kernel.pass(0);
    expect(world.plan()[0].placements.find(({ part }) => part === 'long').x).toBeCloseTo(50, 0);
  },
);

it('lets a tilt of 180 degrees turn through the half turn', () => {
  const parts = [{ id: 'tile', quantity: 1, outline: plate(2, 1), rotations: [0], tilt: 180 }];
  const world = worldOf({ parts, stock: [sheetOf(10, 10)] }, [{ part: 'tile', x: 0, y: 0, ...upright }]);
  expect(world.shapes[0].orientations.map(({ tilt }) => tilt)).toEqual([Infinity]);
});

it.each([1, 2, 3, 4, 5])(
  'finds a gap in a corner when the spacing is wider than the parts, seed %d',
  (seed) => {
    const cells = Array.from({ length: 120 }, (_, at) => ({
      x: 4.1 * (at % 20),
      y: 4.1 * Math.floor(at / 20),
    }));
    const placements = [
      ...cells.slice(0, -1).map((at) => ({ part: 'tile', ...at, ...upright, pinned: true as const })),
      { part: 'tile', x: 10, y: 10, ...upright },
    ];
    const parts = [{ id: 'tile', quantity: 120, outline: plate(1, 1), rotations: [0] }];
    const { kernel } = worldOf({ parts, stock: [sheetOf(79, 21.6)], spacing: 3 }, placements, seed);
    let loss = kernel.surveyAll();
    expect(loss).toBeGreaterThan(0);
    for (let pass = 0; pass < 60 && loss > 0; pass++) loss = kernel.pass(1);
    expect(loss).toBe(0);
  },
);

describe.each([1e-3, 1, 1e4])('at size %d', (size) => {
  it('finds the same collisions as polygon clipping, before and after moving parts', () => {
    const scene = scatter(size, size, 90);
    const { world } = scene;
    world.kernel.ignoreOverlap(0);
    world.kernel.surveyAll();
    const before = sorted(world.colliding());
    expect(before.length).toBeGreaterThan(20);
    expect(before).toEqual(collidingByClipper(scene, world));
    // A pass looks only at the parts that collided before it, and must still miss nothing.
    world.end = 996 * size;
    world.kernel.pass(1);
    expect(sorted(world.colliding())).toEqual(collidingByClipper(scene, world));
    expect(world.colliding().length).toBeLessThan(before.length);
  });

  it('gives the loss that plain JavaScript gives', () => {
    const { world } = scatter(size + 1, size, 60);
    world.kernel.ignoreOverlap(0);
    const expected = plainLoss(plainBodies(world), world.context.catalog.tolerance / 4);
    expect(expected).toBeGreaterThan(0);
    expect(world.kernel.surveyAll() / expected).toBeCloseTo(1, 3);
  });

  it.each([[[0, 37, 180]], ['free' as const]])(
    'never moves a part to a dearer pose, at angles %j',
    (rotations) => {
      // Moves are priced from no-fit lines, and the total from the shapes. Without growth all weights stay at one.
      const { world } = scatter(size + 2, size, 150, rotations);
      world.end = 998 * size;
      for (const part of world.parts.keys()) world.kernel.confine(part);
      world.kernel.ignoreOverlap(0);
      const losses = [world.kernel.surveyAll(), ...[1, 2, 3].map(() => world.kernel.pass(0))];
      for (const pass of [1, 2, 3]) expect(losses[pass]).toBeLessThanOrEqual(losses[pass - 1] * 1.0001);
      expect(losses[3]).toBeLessThan(losses[0] / 2);
    },
  );

  it('finds the one gap among 120 parts and turns the part to fit it', () => {
    const tile = (id: string, length: number, width: number) => ({
      id,
      quantity: 1,
      outline: [
        [0, 0],
        [length, 0],
        [length, width],
        [0, width],
      ].map(([x, y]) => [x * size, y * size]),
    });
    const cells = Array.from({ length: 120 }, (_, at) => ({
      x: 2.1 * size * (at % 20),
      y: size * Math.floor(at / 20),
    }));
    const parts = [{ ...tile('fixed', 2.1, 1), quantity: 119 }, tile('loose', 0.9, 2)];
    const placements = [
      ...cells.toSpliced(77, 1).map((at) => ({ part: 'fixed', ...at, ...upright, pinned: true as const })),
      { part: 'loose', x: size, y: size, ...upright },
    ];
    const world = worldOf({ parts, stock: [sheetOf(42 * size, 6 * size)] }, placements);
    let loss = world.kernel.surveyAll();
    expect(loss).toBeGreaterThan(0);
    for (let pass = 0; pass < 60 && loss > 0; pass++) loss = world.kernel.pass(1);
    expect(loss).toBe(0);
    expect(world.placementOf(0).rotation % 180).toBe(90);
  });

  it('gives back the placements that it was given', () => {
    const { world, placements } = scatter(1, size, 20);
    for (const [index, { x, y, rotation, mirrored }] of world.plan()[0].placements.entries()) {
      const given = placements[index];
      expect(Math.hypot(x - given.x, y - given.y)).toBeLessThan(1e-9 * size);
      expect([rotation, mirrored]).toEqual([expect.closeTo(given.rotation, 9), given.mirrored]);
    }
  });
});
