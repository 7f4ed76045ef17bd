import {
  boxPolygon,
  counterClockwise,
  flattenRing,
  intersect,
  offset,
  poseShape,
  type Region,
  type Ring,
  type Shape,
  shapeArea,
  subtract,
} from '@offcut/geometry';
import {
  buildLayout,
  InputError,
  type Job,
  type Layout,
  type Placement,
  parseJob,
  partOf,
  type ShapeStock,
  type Stock,
  stockBounds,
  verifyLayout,
} from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { packRectangles } from '../packers/boxes/index.ts';
import { cabinetPanels, jobOf, panel, sheet } from '../packers/boxes/testing/orders.ts';
import { Budget } from '../run/budget.ts';
import { Random } from '../run/random.ts';
import { leftover } from './leftover.ts';
import { remnantsOf } from './remnants.ts';

const at = (part: string, x: number, y: number): Placement => ({ part, x, y, rotation: 0, mirrored: false });
const square = (x: number, y: number, side: number): Ring =>
  boxPolygon({ minX: x, minY: y, maxX: x + side, maxY: y + side });
const circle = (x: number, y: number, radius: number): Ring => [
  [x - radius, y, 1],
  [x + radius, y, 1],
];
const total = (regions: readonly Region[]): number =>
  regions.reduce((sum, region) => sum + shapeArea(region), 0);

function layoutOf(job: Job, placements: readonly Placement[], repeat = 1): Layout {
  return buildLayout(job, [{ stock: job.stock[0].id, repeat, placements }]);
}

function packed(job: Job): Layout {
  return buildLayout(job, packRectangles(job, Budget.of({ steps: 3000 }), new Random(1)));
}

describe('remnantsOf', () => {
  it('gives the end of a sheet as a sheet of exact size, priced by area, once for each repeat', () => {
    const job = jobOf(
      [panel('side', 596.8, 1219.2, { quantity: 3 })],
      [sheet('ply', 2400, 1219.2, { cost: 40 })],
      { spacing: 3.2 },
    );
    expect(remnantsOf(job, layoutOf(job, [at('side', 0, 0)], 3))).toEqual([
      { id: 'ply-remnant-1', kind: 'sheet', length: 1800, width: 1219.2, quantity: 3, cost: 30 },
    ]);
  });

  it('squares off a slightly ragged edge', () => {
    const job = jobOf([panel('a', 400, 240), panel('b', 390, 240)], [sheet('ply', 1000, 500)], {
      spacing: 5,
    });
    expect(remnantsOf(job, layoutOf(job, [at('a', 0, 0), at('b', 0, 250)]))).toMatchObject([
      { kind: 'sheet', length: 595, width: 500 },
    ]);
  });

  it('keeps an L whole, and drops its arm once that is narrower than minSide', () => {
    const job = jobOf([panel('a', 590, 410)], [sheet('ply', 1000, 500)], { spacing: 10 });
    const layout = layoutOf(job, [at('a', 0, 0)]);
    const [whole] = remnantsOf(job, layout, { minSide: 80 }) as ShapeStock[];
    expect(whole.outline).toHaveLength(6);
    expect(shapeArea(whole)).toBe(1000 * 500 - 600 * 420);
    expect(remnantsOf(job, layout, { minSide: 81 })).toMatchObject([
      { kind: 'sheet', length: 400, width: 500 },
    ]);
    expect(remnantsOf(job, layout, { minSide: Infinity })).toEqual([]);
    expect(() => remnantsOf(job, layout, { minSide: 0 })).toThrow(InputError);
  });

  it('keeps what drops out of a large hole, unless a part was cut from it', () => {
    const frame = panel('frame', 500, 500, { holes: [square(50, 50, 400)] });
    const job = jobOf([frame, panel('inset', 380, 380)], [sheet('ply', 500, 500)], { spacing: 5 });
    expect(remnantsOf(job, layoutOf(job, [at('frame', 0, 0)]))).toMatchObject([
      { kind: 'sheet', length: 390, width: 390 },
    ]);
    expect(remnantsOf(job, layoutOf(job, [at('frame', 0, 0), at('inset', 60, 60)]))).toEqual([]);
  });

  it('moves holes and zones to the origin with the material that they lie on', () => {
    const zones = [
      { quality: 1, outline: circle(1800, 1300, 50) },
      { quality: 2, outline: square(1100, 1100, 50) },
    ];
    const hide: Stock = {
      id: 'hide',
      kind: 'shape',
      outline: square(1000, 1000, 1000),
      holes: [square(1950, 1500, 20)],
      zones,
    };
    const job = jobOf([panel('a', 490, 1000, { minQuality: 1 })], [hide], { spacing: 10 });
    const [remnant, ...others] = remnantsOf(job, layoutOf(job, [at('a', 1000, 1000)])) as ShapeStock[];
    expect(others).toEqual([]);
    expect(stockBounds(remnant)).toEqual({ minX: 0, minY: 0, maxX: 500, maxY: 1000 });
    expect(remnant.holes.map((hole) => hole.toSorted())).toEqual([square(450, 500, 20).toSorted()]);
    expect(remnant.zones.map(({ quality }) => quality)).toEqual([1]);
    expect(remnant.zones[0].outline.flat()).toEqual(
      circle(300, 300, 50)
        .flat()
        .map((value) => expect.closeTo(value, 3)),
    );
  });

  it('leaves nothing of a roll, and avoids ids that the job has', () => {
    const roll = jobOf([panel('a', 10, 10)], [{ id: 'roll', kind: 'roll', width: 100 }]);
    expect(remnantsOf(roll, packed(roll))).toEqual([]);
    const job = jobOf([panel('a', 10, 100)], [sheet('ply', 100, 100), sheet('ply-remnant-1', 50, 50)]);
    expect(remnantsOf(job, layoutOf(job, [at('a', 45, 0)])).map(({ id }) => id)).toEqual([
      'ply-remnant-2',
      'ply-remnant-3',
    ]);
  });

  it('makes the stock of the next job', () => {
    const first = jobOf(cabinetPanels(10, false, new Random(2)), [sheet('ply', 6000, 1220)], { spacing: 4 });
    const stock = JSON.parse(JSON.stringify(remnantsOf(first, packed(first), { minSide: 800 })));
    const next = parseJob({
      version: 1,
      parts: [panel('shelf', 400, 300, { quantity: 4 })],
      stock,
      spacing: 4,
    });
    const layout = packed(next);
    expect(layout.unplaced).toEqual([]);
    expect(verifyLayout(next, layout).faults).toEqual([]);
  });
});

describe('on random hides with parts at any angle', () => {
  function blob(random: Random, x: number, y: number, radius: number): Ring {
    const corners = 5 + random.below(8);
    return Array.from({ length: corners }, (_, corner) => {
      const [angle, reach] = [(2 * Math.PI * corner) / corners, radius * random.between(0.7, 1)];
      return [
        x + reach * Math.cos(angle),
        y + reach * Math.sin(angle),
        random.pick([0, 0, 0.1, -0.1]),
      ] as const;
    });
  }

  it.each(Array.from({ length: 40 }, (_, seed) => seed))(
    'keeps only free material, as valid stock (seed %i)',
    (seed) => {
      const random = new Random(seed);
      const size = 10 ** random.between(0.5, 4);
      const near = (): number => size * random.between(-0.3, 0.3);
      const solid = (ring: Ring): Region => ({
        outline: flattenRing(counterClockwise(ring), size * 1e-5),
        holes: [],
      });
      const filled = ({ outline, holes }: Shape): Region[] => subtract([solid(outline)], holes.map(solid));
      const holes = [0.02, 0.2].map((radius) => blob(random, near(), near(), radius * size));
      const hide: Stock = { id: 'hide', kind: 'shape', outline: blob(random, 0, 0, size), holes, zones: [] };
      const parts = [0.05, 0.15, 0.4].map((radius) =>
        panel(`part-${radius}`, 1, 1, {
          outline: blob(random, 0, 0, radius * size),
          holes: [circle(0, 0, (radius * size) / 2.5)],
        }),
      );
      const job = jobOf(parts, [hide], { spacing: random.pick([0, size / 100]) });
      const placements = Array.from({ length: random.below(12) }, () => ({
        ...at(random.pick(parts).id, 3 * near(), 3 * near()),
        rotation: random.between(0, 360),
        mirrored: random.next() < 0.5,
      }));
      const minSide = size * random.between(0.02, 0.2);

      const pieces = leftover(job, hide, placements, { minSide, clearance: job.spacing });
      const taken = offset(
        placements.flatMap((pose) => filled(poseShape(partOf(job, pose.part), pose))),
        0.9 * job.spacing,
      );
      expect(total(intersect(pieces, taken))).toBeLessThan(1e-5 * size ** 2);
      expect(total(subtract(pieces, filled(hide)))).toBeLessThan(1e-5 * size ** 2);
      const roomy = offset(subtract(filled(hide), taken), -minSide);
      expect(total(pieces)).toBeGreaterThanOrEqual(0.95 * total(roomy));

      const stock = remnantsOf(job, layoutOf(job, placements), { minSide });
      expect(parseJob({ version: 1, parts: [panel('tab', 1, 1)], stock }).stock).toHaveLength(stock.length);
    },
  );
});
