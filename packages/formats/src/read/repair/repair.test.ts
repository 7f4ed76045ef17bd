import { distance, type Point } from '@offcut/geometry';
import { curveEnd, curveStart } from '@offcut/geometry/curves';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  areaOf,
  chain,
  circle,
  codes,
  corners,
  curvesOf,
  dxf,
  ELL,
  kindsOf,
  line,
  loop,
  pointTags,
  polygon,
  read,
  rectangle,
  shapes,
  warningOf,
} from '../testing/drawings.ts';

const SQUARE = corners(0, 0, 40, 40);
const SPARE = circle(200, 0, 5);

describe('chaining', () => {
  test('joins segments in any order and direction, with gaps and doubles, into one closed path', () => {
    const nudge = fc.integer({ min: -30, max: 30 }).map((microns) => microns / 1000);
    const flaw = fc.record({
      dx: nudge,
      dy: nudge,
      flipped: fc.boolean(),
      doubled: fc.boolean(),
      rank: fc.nat(),
    });
    const property = fc.property(fc.array(flaw, { minLength: 6, maxLength: 6 }), (flaws) => {
      const segments = flaws.map(({ dx, dy, flipped, doubled, rank }, index) => {
        const from: Point = [ELL[index][0] + dx, ELL[index][1] + dy];
        const to = ELL[(index + 1) % 6];
        const tags = flipped ? line(to, from) : line(from, to);
        return { rank, tags: doubled ? [...tags, ...line(ELL[index], to)] : tags };
      });
      const drawing = read(dxf(segments.sort((a, b) => a.rank - b.rank).flatMap(({ tags }) => tags)));
      const curves = curvesOf(drawing.parts[0], 'outline');
      expect(Math.abs(areaOf(drawing) - 1825)).toBeLessThan(8);
      expect(curves.map(curveEnd)).toEqual([...curves.slice(1), curves[0]].map(curveStart));
      expect(curves).toHaveLength(6);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  test('closes a gap up to the tolerance, and says where', () => {
    const file = dxf([...chain([...SQUARE, [0, 0.5]]), ...SPARE]);
    expect(warningOf(read(file), 'open-contour')?.at).toEqual([
      [0, 0],
      [0, 0.5],
    ]);
    const closed = read(file, { gap: 0.6 });
    expect(shapes(closed)).toEqual(['40x40', '10x10']);
    expect(warningOf(closed, 'gap-closed')?.at).toEqual([[0, 0.5]]);
  });

  test('keeps detail that is finer than the tolerance', () => {
    const drawing = read(dxf([...loop(SQUARE), ...loop(corners(10, 10, 20, 0.06))]));
    expect(areaOf(drawing)).toBeCloseTo(1600 - 1.2, 6);
  });

  test('bridges a gap between two ellipses with a line', () => {
    const half = (x: number, start: number): (string | number)[] => [
      0,
      'ELLIPSE',
      10,
      x,
      20,
      0,
      11,
      20,
      21,
      0,
      40,
      0.5,
      41,
      start,
      42,
      start + Math.PI,
    ];
    const [part] = read(dxf([...half(0, 0), ...half(0.05, Math.PI)])).parts;
    expect(kindsOf(part)).toEqual(['ellipse', 'line', 'ellipse', 'line']);
  });

  test('merges lines that overlap in part', () => {
    const bottom = [...line([0, 0], [25, 0]), ...line([15, 0], [40, 0])];
    const drawing = read(dxf([...bottom, ...chain([...SQUARE.slice(1), [0, 0]])]));
    expect([shapes(drawing), codes(drawing)]).toEqual([['40x40'], ['doubled-line', 'segments-joined']]);
  });

  test('drops a contour drawn again, however it was drawn', () => {
    const arcs = [0, 'LWPOLYLINE', 70, 1, 10, 20, 20, 15, 42, 1, 10, 20, 20, 25, 42, 1];
    const again = [...loop(SQUARE), ...arcs, ...polygon([...SQUARE, ...SQUARE])];
    expect(shapes(read(dxf([...polygon(SQUARE), ...circle(20, 20, 5), ...again])))).toEqual(['40x40 with 1']);
  });

  test('finds the hole in a polygon that runs out to it and back', () => {
    const hole = corners(10, 10, 10, 10).toReversed();
    const drawing = read(dxf(polygon([...SQUARE, [0, 0], [10, 10], ...hole])));
    expect([shapes(drawing), areaOf(drawing)]).toEqual([['40x40 with 1'], 1500]);
  });

  test('takes a tiny looped spline at a corner as part of the contour', () => {
    const curl = [
      0,
      'SPLINE',
      71,
      3,
      ...pointTags([
        [40, 0],
        [40.3, 0],
        [40, -0.3],
        [40, 0],
      ]),
    ];
    const { parts } = read(dxf([...curl, ...loop(SQUARE)]));
    expect(parts.map((part) => kindsOf(part))).toEqual([['line', 'spline', 'line', 'line', 'line']]);
  });
});

describe('junctions', () => {
  test.each([
    ['twice', [...loop(SQUARE), ...loop(corners(40, 0, 30, 40))], '30x40'],
    ['twice, in part', [...loop(SQUARE), ...loop(corners(40, 0, 30, 25))], '30x25'],
    [
      'once',
      [
        ...loop(SQUARE),
        ...chain([
          [40, 0],
          [70, 0],
          [70, 40],
          [40, 40],
        ]),
      ],
      '30x40',
    ],
    [
      'once, on a polyline',
      [
        ...polygon(SQUARE),
        ...chain([
          [40, 5],
          [70, 5],
          [70, 30],
          [40, 30],
        ]),
      ],
      '30x25',
    ],
  ])('separates parts whose shared edge is drawn %s', (_, entities, second) => {
    const drawing = read(dxf(entities));
    expect(shapes(drawing).sort()).toEqual([second, '40x40']);
    expect(codes(drawing)).toContain('shared-edge');
  });

  test('makes no part of the waste between touching parts', () => {
    const ring = [
      [40, 0],
      [0, 40],
      [80, 40],
      [40, 80],
    ].flatMap(([x, y]) => loop(corners(x, y, 40, 40)));
    expect(shapes(read(dxf(ring)))).toEqual(['4 of 40x40']);
  });

  test('keeps a hole that touches its outline at a corner', () => {
    expect(
      areaOf(
        read(
          dxf([
            ...loop(SQUARE),
            ...loop([
              [0, 0],
              [20, 10],
              [10, 20],
            ]),
          ]),
        ),
      ),
    ).toBe(1450);
  });

  test.each([
    ['ends in the middle of edges', line([20, 0], [20, 40])],
    ['has its own colour', line([0, 0], [40, 40], 62, 1)],
    ['is dashed', line([0, 0], [40, 40], 6, 'DASHED')],
  ])('does not divide a part along a line that %s', (_, bend) => {
    const drawing = read(dxf([...loop(SQUARE), ...bend]));
    expect([shapes(drawing), kindsOf(drawing.parts[0], 'mark')]).toEqual([['40x40'], ['line']]);
  });

  test('reports a spur, and exploded dimension lines', () => {
    const dimension = [...line([0, 0], [0, -12]), ...line([40, 0], [40, -12]), ...line([0, -10], [40, -10])];
    const drawing = read(dxf([...loop(SQUARE), ...dimension, ...line([40, 40], [50, 50])]));
    expect(shapes(drawing)).toEqual(['40x40']);
    expect(warningOf(drawing, 'open-contour')?.at).toContainEqual([50, 50]);
  });
});

describe('faults', () => {
  test.each([
    ['once', chain([...SQUARE, [0, 3]])],
    [
      'twice',
      [
        ...chain([
          [1, 0],
          [40, 0],
          [40, 40],
        ]),
        ...chain([
          [39, 40],
          [0, 40],
          [0, 0],
        ]),
      ],
    ],
  ])('makes no parts of the holes in an outline that is broken %s', (_, outline) => {
    const broken = [...outline, ...circle(20, 20, 3)];
    expect(shapes(read(dxf([...broken, ...SPARE])))).toEqual(['10x10']);
    expect(() => read(dxf(broken))).toThrow(/no closed contour.*--gap.*At \(\d, 0\) to/);
  });

  test('nests all of a contour that crosses itself, and says where it does', () => {
    const drawing = read(
      dxf(
        polygon([
          [0, 0],
          [40, 20],
          [40, 0],
          [0, 20],
        ]),
      ),
    );
    expect(shapes(drawing)).toEqual(['40x20']);
    expect(areaOf(drawing)).toBeCloseTo(400, 0);
    expect(warningOf(drawing, 'self-crossing')?.at).toEqual([[20, 10]]);
    expect(kindsOf(drawing.parts[0])).toHaveLength(4);
  });

  test('tells a small loop at a corner from a real crossing', () => {
    const corner = [
      [0, 0],
      [82, 0],
      [80, -2],
      [80, 60],
      [0, 60],
    ];
    const { warnings } = read(dxf(polygon(corner)));
    expect(warnings.map(({ code }) => code)).toEqual(['small-loop']);
  });

  test('reports overlapping outlines, and unites overlapping holes', () => {
    const outlines = read(dxf([...polygon(SQUARE), ...rectangle(30, 30, 20, 25)]));
    expect([shapes(outlines), codes(outlines)]).toEqual([['40x40', '20x25'], ['overlapping-contours']]);
    const holes = read(dxf([...polygon(SQUARE), ...rectangle(5, 5, 20, 20), ...rectangle(15, 15, 20, 20)]));
    expect([shapes(holes), kindsOf(holes.parts[0], 'hole').length]).toEqual([['40x40 with 1'], 8]);
    expect(areaOf(holes)).toBeCloseTo(900, 2);
  });

  test('gathers repeats into one warning', () => {
    const strays = Array.from({ length: 20 }, (_, row) => line([0, row], [9, row])).flat();
    const { warnings } = read(dxf([...SPARE, ...strays]));
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/20 open contours.*15 more/),
    ]);
  });
});

test('sorts outlines, holes and islands, and moves each part to the origin', () => {
  const drawing = read(dxf([10, 40, 20, 30, 5].flatMap((radius) => circle(4e8, -7e8, radius))));
  expect(shapes(drawing)).toEqual(['80x80 with 1', '40x40 with 1', '10x10']);
  expect(codes(drawing)).toEqual(['island']);
  const [hole] = curvesOf(drawing.parts[0], 'hole');
  expect(hole.kind === 'circle' && distance(hole.center, [40, 40])).toBeLessThan(1e-6);
});
