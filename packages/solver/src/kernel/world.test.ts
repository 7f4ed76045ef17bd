// The kernel against clipper, which shares nothing with it.
import { intersect, poseRegion, type Region, shapeArea } from '@offcut/geometry';
import { parseJob } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Catalog } from '../catalog/catalog.ts';
import { sheetOf, star } from '../lattice/testing/jobs.ts';
import { Random } from '../random.ts';
import { Workbench, World } from './world.ts';

function scatter(seed: number, size: number, count: number) {
  const random = new Random(seed);
  const parts = Array.from({ length: count }, (_, id) => {
    const outline = star(random, size).map(([x, y]) => [x - 3 * size, y + size]);
    return { id: `${id}`, quantity: 1, outline, rotations: 'free', mirror: true };
  });
  const job = parseJob({ version: 1, parts, stock: [sheetOf(1000 * size, 20 * size)] });
  const placements = parts.map(({ id }) => ({
    part: id,
    x: size * random.between(980, 998),
    y: size * random.between(2, 18),
    rotation: random.between(0, 360),
    mirrored: random.next() < 0.5,
  }));
  const catalog = new Catalog(job, { slack: 0, maxVertices: 100 });
  const context = { catalog, random, workbench: new Workbench(), spend: () => {} };
  return { job, placements, world: new World(context, [{ stock: 'sheet', repeat: 1, placements }]) };
}

function collidingByClipper({ job }: ReturnType<typeof scatter>, world: World): number[] {
  const regions = world.plan()[0].placements.map((at, index) => poseRegion(job.parts[index] as Region, at));
  const meet = (a: Region, b: Region) =>
    intersect([a], [b]).some((shared) => shapeArea(shared) > 1e-9 * shapeArea(a));
  return [...regions.keys()].filter((a) => regions.some((other, b) => a !== b && meet(regions[a], other)));
}

const sorted = (parts: number[]) => parts.sort((a, b) => a - b);

describe.each([1e-3, 1, 1e4])('at size %d', (size) => {
  it('finds the same collisions as polygon clipping, before and after moving parts', () => {
    const scene = scatter(size, size, 90);
    const { world } = scene;
    world.kernel.setGive(0);
    world.kernel.surveyAll();
    const before = sorted(world.colliding());
    expect(before.length).toBeGreaterThan(20);
    expect(before).toEqual(collidingByClipper(scene, world));
    // A pass looks only at the parts that collided before it, and must still miss nothing.
    world.end = 996 * size;
    world.kernel.pass();
    expect(sorted(world.colliding())).toEqual(collidingByClipper(scene, world));
    expect(world.colliding().length).toBeLessThan(before.length);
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
