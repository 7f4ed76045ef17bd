import { parseJob, usedLength } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { faultsOf, onePart, outline, plate, sheetOf } from '../../testing/jobs.ts';
import { Placer } from '../placement/index.ts';
import constructive from './constructive.ts';
import { ordered } from './orderings.ts';
import { POSITIONS } from './positions.ts';
import { shapesToTry } from './rotations.ts';

const ROLL = { id: 'roll', kind: 'roll', width: 10 };

const jobOf = (outlines) =>
  parseJob({
    version: 1,
    parts: Object.entries(outlines).map(([id, ring]) => ({ id, outline: ring, quantity: 1 })),
    stock: [ROLL],
  });

describe('the orderings', () => {
  //          area  waste  share  diagonal  box
  // square     36      0   0         8.5    36
  // wedge      20     20   0.5       9.4    40
  // hook        7      9   0.56      5.7    16
  // rod        12      0   0        12.0    12
  const { parts } = jobOf({
    square: plate(6, 6),
    wedge: outline(0, 0, 8, 0, 0, 5),
    hook: outline(0, 0, 4, 0, 4, 1, 1, 1, 1, 4, 0, 4),
    rod: plate(12, 1),
  });

  it.each([
    ['SA', 'square wedge rod hook'],
    ['SB', 'wedge hook square rod'],
    ['SC', 'hook wedge square rod'],
    ['SD', 'rod wedge square hook'],
    ['SE', 'wedge square hook rod'],
  ])('%s gives %s', (ordering, expected) => {
    expect(ordered(parts, ordering).map(({ id }) => id)).toEqual(expected.split(' '));
  });
});

describe('the rotation rules', () => {
  const shapes = (part, rotation, everyEdge) => {
    const job = onePart({ quantity: 1, rotations: 'free', ...part }, ROLL);
    return shapesToTry(new Placer(job, Budget.of({})), job.parts[0], rotation, everyEdge);
  };
  const triangle = outline(0, 0, 4, 0, 0, 3);

  it('RA turns a part that is wider than long, if it may turn', () => {
    expect(shapes({ outline: plate(2, 5) }, 'RA', true)).toMatchObject([{ rotation: 90 }]);
    expect(shapes({ outline: plate(5, 2) }, 'RA', true)).toMatchObject([{ rotation: 0 }]);
    expect(shapes({ outline: plate(2, 5), rotations: [0, 180] }, 'RA', true)).toMatchObject([
      { rotation: 0 },
    ]);
  });

  it.each([false, true])('RB lays the longest edge along the strip (mirror: %s)', (mirror) => {
    expect(shapes({ outline: triangle, mirror }, 'RB', false)).toMatchObject([
      { length: expect.closeTo(5), width: expect.closeTo(2.4) },
    ]);
  });

  it('RB lays every edge along both axes, mirrored too', () => {
    const lengths = (part) => shapes(part, 'RB', true).map(({ length }) => Math.round(10 * length) / 10);
    expect(lengths({ outline: triangle })).toEqual([5, 2.4, 5, 2.4, 4, 3, 4, 3]);
    expect(lengths({ outline: triangle, mirror: true }).filter((length) => length === 5)).toHaveLength(4);
  });

  it('RB uses a tilt to lay an edge straight, and goes no further', () => {
    const part = { outline: outline(0, 0, 20, 1, 3, 6), rotations: [0], tilt: 3 };
    expect(shapes(part, 'RB', true).map(({ rotation }) => rotation)).toEqual([0, expect.closeTo(357.138, 2)]);
  });
});

describe('the placement rules', () => {
  /** Where a rule puts a 2 by 2 square among rectangles, each given as x, y, length and width. */
  function spotAmong(rule, rectangles) {
    const job = jobOf({
      square: plate(2, 2),
      ...Object.fromEntries(rectangles.map(([, , l, w], at) => [`r${at}`, plate(l, w)])),
    });
    const placer = new Placer(job, Budget.of({}));
    const [square, ...others] = job.parts.map((part) => placer.shape(part, 0));
    const nest = placer.nest('roll');
    for (const [at, [x, y]] of rectangles.entries()) nest.place({ shape: others[at], x, y });
    const { x, y } = POSITIONS[rule](nest, square);
    return [x, y].map((value) => Math.round(value * 1e4) / 1e4 + 0);
  }

  // A roof on two posts encloses a cave, from y = 3 to 6. The thin post was placed last.
  const cave = [
    [0, 0, 4, 3],
    [4, 0, 1, 10],
    [0, 6, 4, 1],
  ];

  it.each([
    ['PA', [5, 0]],
    ['PB', [0, 7]],
    ['PC', [0, 3]],
    ['PD', [0, 3]],
    ['PE', [0, 3]],
  ])('%s goes to %j by a closed cave', (rule, expected) => {
    expect(spotAmong(rule, cave)).toEqual(expected);
  });

  it('PA slides down, left and down again', () => {
    expect(
      spotAmong('PA', [
        [0, 5, 6, 5],
        [0, 0, 2, 5],
      ]),
    ).toEqual([2, 0]);
  });

  it('PB starts a new row on top of the first column when the last one is full', () => {
    expect(
      spotAmong('PB', [
        [0, 0, 3, 4],
        [0, 4, 1, 5],
      ]),
    ).toEqual([3, 0]);
  });

  it('PE finds a place on the bottom that no vertex marks, and PD does not', () => {
    // Vertex on vertex, the square is either behind both bars, or in one of them, or out of the strip.
    const wall = [
      [1, 0, 0.5, 7.5],
      [2.1, 0, 1, 9],
    ];
    expect(spotAmong('PE', wall)).toEqual([0, 7.5]);
    expect(spotAmong('PD', wall)).toEqual([3.1, 0]);
  });
});

describe('constructive', () => {
  const last = (job, options) =>
    [
      ...constructive.search(job, {
        budget: Budget.of({}),
        random: new Random(1),
        options: { ordering: 'SA', rotation: 'both', placement: 'PE', ...options },
      }),
    ].at(-1);

  it('keeps the rotation that leaves the strip shortest', () => {
    const job = onePart(
      { outline: outline(0, 0, 4, 3, 3.4, 3.8, -0.6, 0.8), quantity: 4, rotations: 'free' },
      ROLL,
    );
    const sheets = last(job, {});
    expect(faultsOf(job, sheets)).toEqual([]);
    expect(usedLength(job, sheets[0])).toBeCloseTo(2);
  });

  it.each(Object.keys(POSITIONS))('fills a sheet before it opens the next, with %s', (placement) => {
    const job = onePart({ outline: plate(2, 3), quantity: 12 }, sheetOf(6, 6));
    expect(last(job, { placement }).map(({ repeat }) => repeat)).toEqual([2]);
  });
});
