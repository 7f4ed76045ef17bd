import { shapeArea } from '@offcut/geometry';
import { Boundary } from '@offcut/geometry/curves';
import { describe, expect, test } from 'vitest';
import { dashedRuns, dashesOf } from './dashes.ts';
import { findOverruns } from './overruns.ts';
import { pathEdges, pathRing } from './part-paths.ts';
import { planCuts } from './plan-cuts.ts';
import { at, box, circle, partFrom, rectangle, sample, through } from './testing/samples.ts';

const OUTLINE = { role: 'outline' };
const HOLE = { role: 'hole' };
const GROOVE = { operation: 'groove', depth: 8 };
const PLUG = { id: 'plug', outline: rectangle(20, 20) };

const plan = ({ job, layout }, options) => planCuts(job, layout.sheets[0], options);
const order = (laid) => plan(laid).cuts.map(({ part, role }) => `${part} ${role}`);
const areaOf = (path) => Math.abs(shapeArea({ outline: pathRing(path), holes: [] }));
const passes = (cuts, point) => new Boundary(cuts.flatMap(pathEdges)).passes(point, 0.05);

describe('across a hole with a part in it', () => {
  const marksWith = (...marks) => {
    const frame = partFrom('frame', [box([0, 0, 100, 100], OUTLINE), box([30, 30, 40, 40], HOLE), ...marks]);
    const { cuts } = plan(sample([frame, PLUG], [at('frame', 0, 0), at('plug', 40, 40)]));
    return cuts.filter(({ role }) => role === 'mark');
  };

  test('a groove stays closed and whole', () => {
    const [groove, ...others] = marksWith(box([-3, 45, 106, 10], GROOVE));
    expect([groove, others, areaOf(groove)]).toMatchObject([{ ...GROOVE, closed: true }, [], 1060]);
  });

  test('a bend line is broken, and keeps what it is', () => {
    const bend = through(
      [
        [0, 50],
        [100, 50],
      ],
      { operation: 'bend' },
      { lineType: 'CENTER' },
    );
    const piece = { operation: 'bend', closed: false, curves: [{ lineType: 'CENTER' }] };
    expect(marksWith(bend)).toMatchObject([piece, piece]);
  });

  test.each([
    ['that crosses it', [10, 45, 80, 10], [200, 200]],
    ['that covers it', [10, 10, 80, 80], [1600, 6400]],
    ['beside it', [5, 5, 10, 10], [100]],
  ])('a fill %s stays closed, and off that part', (_, place, areas) => {
    const marks = marksWith(box(place, { operation: 'engrave', fill: 1 }, { color: '#0000ff' }));
    expect(marks.map(areaOf).sort()).toEqual(areas.map((area) => expect.closeTo(area, 2)));
    for (const mark of marks)
      expect([mark.closed, mark.fill, mark.curves[0].color]).toEqual([true, 1, '#0000ff']);
  });
});

test('the boundaries of one fill follow each other, however far apart they are', () => {
  const marks = [10, 30, 50, 70].map((x, index) => box([x, 10, 5, 5], { fill: 1 + (index % 2) }));
  const { cuts } = plan(
    sample([partFrom('tag', [box([0, 0, 90, 30], OUTLINE), ...marks])], [at('tag', 0, 0)]),
  );
  expect(cuts.map(({ fill }) => fill)).toEqual([1, 1, 2, 2, undefined]);
});

test("a group's shape in its own hole is cut before that hole", () => {
  const paths = [
    box([0, 0, 90, 90], OUTLINE),
    box([10, 10, 70, 70], HOLE),
    box([20, 20, 50, 50], OUTLINE),
    box([40, 40, 10, 10], HOLE),
  ];
  const { cuts, pierces } = plan(sample([{ ...partFrom('target', paths), holes: [] }], [at('target', 0, 0)]));
  expect([cuts.map(areaOf), pierces]).toEqual([[100, 2500, 4900, 8100], 4]);
});

describe('holding tabs', () => {
  test('a part in a hole with tabs is cut before every piece of the hole', () => {
    const pieces = [
      through(
        [
          [51, 30],
          [70, 30],
          [70, 70],
          [51, 70],
        ],
        HOLE,
      ),
      through(
        [
          [49, 70],
          [30, 70],
          [30, 30],
          [49, 30],
        ],
        HOLE,
      ),
    ];
    const frame = {
      ...partFrom('frame', [box([0, 0, 100, 100], OUTLINE), ...pieces]),
      holes: [pathRing(box([30, 30, 40, 40]))],
    };
    const laid = sample([frame, PLUG], [at('frame', 0, 0), at('plug', 40, 40)]);
    expect(order(laid)).toEqual(['plug outline', 'frame hole', 'frame hole', 'frame outline']);
    expect(plan(laid)).toMatchObject({ pierces: 4, cutLength: 400 + 80 + 156 });
  });

  test.each([
    ['before', [at('held', 0, 0), at('tile', 50, 0)], [50, 20.15]],
    ['after', [at('tile', 0, 0), at('held', 100, 40, 180)], [50, 19.85]],
  ])('a neighbour on a common line leaves even a tiny tab, if its part is cut %s', (_, placements, tab) => {
    const path = through(
      [
        [50, 20.3],
        [50, 40],
        [0, 40],
        [0, 0],
        [50, 0],
        [50, 20],
      ],
      OUTLINE,
    );
    const held = { ...partFrom('held', [path]), outline: rectangle(50, 40) };
    const { cuts, cutLength } = plan(sample([held, { id: 'tile', outline: rectangle(50, 40) }], placements), {
      commonLine: true,
    });
    expect([passes(cuts, tab), passes(cuts, [50, 10]), passes(cuts, [50, 30])]).toEqual([false, true, true]);
    expect(cutLength).toBeCloseTo(2 * 180 - 40 - 0.3);
  });

  test('an open outline is not joined across its tab where a common line breaks it', () => {
    const path = through(
      [
        [26, 0],
        [50, 0],
        [50, 40],
        [0, 40],
        [0, 0],
        [24, 0],
      ],
      OUTLINE,
    );
    const held = { ...partFrom('held', [path]), outline: rectangle(50, 40) };
    const laid = sample(
      [held, { id: 'tile', outline: rectangle(50, 40) }],
      [at('tile', 0, 0), at('held', 50, 0)],
    );
    expect(plan(laid, { commonLine: true }).cuts.filter(({ part }) => part === 'held')).toHaveLength(2);
  });
});

describe('overruns', () => {
  const sideWith = (groove) => partFrom('side', [box([0, 0, 100, 50], OUTLINE), groove]);
  const SIDE = sideWith(box([-3, 20, 106, 6], GROOVE));
  const found = (parts, placements, rules) => {
    const { job, layout } = sample(parts, placements, rules);
    return findOverruns(job, layout.sheets).map(({ onto, reach }) => `${onto} ${reach}`);
  };

  test.each([
    ['a neighbour in its way', [at('side', 10, 10), at('plug', 112, 25)], ['neighbour 3']],
    ['a mirrored copy', [at('side', 110, 10, 0, true), at('plug', 112, 25)], ['neighbour 3']],
    ['a neighbour just far enough', [at('side', 10, 10), at('plug', 113, 25)], []],
    ['a near neighbour that it misses', [at('side', 10, 10), at('plug', 110, 40)], []],
    ["the sheet's edge", [at('side', 1, 0)], ['edge 3']],
    ['just enough margin', [at('side', 3, 0)], []],
  ])('%s', (_, placements, wanted) => expect(found([SIDE, PLUG], placements)).toEqual(wanted));

  test('a groove drawn as one line counts, and one that ends at the edge does not', () => {
    const placements = [at('side', 10, 0), at('plug', 110, 15)];
    const along = (end) =>
      found(
        [
          sideWith(
            through(
              [
                [0, 25],
                [end, 25],
              ],
              GROOVE,
            ),
          ),
          PLUG,
        ],
        placements,
      );
    expect([along(104.5), along(100)]).toEqual([['neighbour 4.5'], []]);
  });

  test("a hole in a remnant is its edge, but a roll's used end is not", () => {
    const remnant = {
      id: 'rest',
      kind: 'shape',
      outline: rectangle(300, 100),
      holes: [circle(5, [116, 23])],
    };
    const roll = { id: 'roll', kind: 'roll', width: 100 };
    const on = (stock) => found([SIDE], [at('side', 10, 0)], { stock: [stock] });
    expect([on(remnant), on(roll)]).toEqual([['edge 3'], []]);
  });
});

test.each([
  [{}, undefined],
  [{ lineType: 'Continuous' }, undefined],
  [{ lineType: 'hidden' }, [6.35, 3.175]],
  [{ lineType: 'DASHEDX2' }, [25.4, 12.7]],
  [{ lineType: 'DOT2', dashes: [0, 0] }, [0, 3.175]],
  [{ lineType: 'DASHED', dashes: [2] }, [2, 2]],
])('the dashes of %j', (style, dashes) => expect(dashesOf(style)).toEqual(dashes));

test('dashes run on round a corner, and are never too many', () => {
  expect(
    dashedRuns(
      [
        [0, 0],
        [8, 0],
        [8, 3],
      ],
      [4, 2],
    ),
  ).toEqual([
    [
      [0, 0],
      [4, 0],
    ],
    [
      [6, 0],
      [8, 0],
      [8, 2],
    ],
  ]);
  expect(
    dashedRuns(
      [
        [0, 0],
        [1e6, 0],
      ],
      [1e-6, 1e-6],
    ).length,
  ).toBeLessThan(5002);
});
