import { poseRing, ringBounds } from '@offcut/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Job } from '../job.ts';
import type { Layout, Placement } from '../layout.ts';
import { between, SEEDED, scaled, scales, stars, turns } from '../testing/arbitraries.ts';
import { at, circle, faultCodes, jobWith, laidOut, rectangle } from '../testing/samples.ts';

interface Nest {
  readonly job: Job;
  readonly layout: Layout;
  readonly scale: number;
}

/** Stars in the cells of a grid, each with a disc in its hole: valid by construction. */
const nests: fc.Arbitrary<Nest> = fc
  .tuple(
    fc.array(fc.tuple(stars, turns), { minLength: 2, maxLength: 9 }),
    scales,
    fc.oneof(fc.constant(0), between(0.01, 0.1)),
    fc.constantFrom('roll', 'sheet', 'shape'),
  )
  .map(([cells, scale, gap, kind]) => {
    const side = 9 * scale;
    const size = {
      roll: { width: side },
      sheet: { length: side, width: side },
      shape: { outline: rectangle(side, side) },
    };
    const parts = cells.map(([star, { rotation, mirrored }], index) => ({
      id: `star ${index}`,
      quantity: 1,
      outline: scaled(star, scale),
      holes: [circle(0.2 * scale)],
      rotations: [rotation],
      mirror: mirrored,
    }));
    const disc = { id: 'disc', quantity: cells.length, outline: circle((0.2 - gap) * scale) };
    const stock = [{ id: 'stock', kind, quantity: 1, ...size[kind] }];
    const job = jobWith({ parts: [...parts, disc], stock, spacing: gap * scale, margin: gap * scale });
    const placements = cells.flatMap(([, turn], index) => {
      const [x, y] = [Math.floor(index / 3), index % 3].map((cell) => (1.5 + 3 * cell) * scale);
      return [at(`star ${index}`, x, y, turn), at('disc', x, y)];
    });
    return { job, layout: laidOut(job, placements), scale };
  });

type Change = (placement: Placement, nest: Nest) => Partial<Placement>;

/** Placements 0 and 2 are stars, and placement 1 is the disc in the first. */
const changing =
  (index: number, change: Change) =>
  (nest: Nest): Nest => {
    const { placements } = nest.layout.sheets[0];
    const changed = placements.with(index, { ...placements[index], ...change(placements[index], nest) });
    return { ...nest, layout: laidOut(nest.job, changed) };
  };
const withLayout =
  (change: (layout: Layout) => Partial<Layout>) =>
  (nest: Nest): Nest => ({
    ...nest,
    layout: { ...nest.layout, ...change(nest.layout) },
  });
const withJob =
  (change: (nest: Nest) => Partial<Job>) =>
  (nest: Nest): Nest => ({
    ...nest,
    job: { ...nest.job, ...change(nest) },
  });

/** Moves the first star until it breaks the margin by so many tolerances. */
const overTheEdge =
  (tolerances: number): Change =>
  (star, { job, scale }) => ({
    y:
      star.y - ringBounds(poseRing(job.parts[0].outline, star)).minY + job.margin - tolerances * 9e-6 * scale,
  });

test('valid layouts pass, also when a part is just within the tolerance', () => {
  fc.assert(
    fc.property(nests, (nest) => {
      const { job, layout } = nest;
      expect(faultCodes(job, layout)).toEqual([]);
      const lowered = changing(0, overTheEdge(0.75))(nest).layout.sheets[0].placements;
      expect(faultCodes(job, laidOut(job, lowered.toSpliced(1, 1)))).toEqual([]);
    }),
    SEEDED,
  );
});

test.each<[string, RegExp, (nest: Nest) => Nest]>([
  ['a star on a star', /overlap/, changing(2, ({ y }, { scale }) => ({ y: y - 3 * scale }))],
  ['a disc on a disc', /overlap/, changing(3, ({ y }, { scale }) => ({ y: y - 3 * scale }))],
  [
    'a disc off centre by 1.5 tolerances',
    /overlap|spacing/,
    changing(1, ({ x }, { scale }) => ({ x: x + 13.5e-6 * scale })),
  ],
  ['a star 1.5 tolerances over the edge', /margin/, changing(0, overTheEdge(1.5))],
  ['a star off the stock', /margin/, changing(0, ({ x }) => ({ x: -x }))],
  ['a turned star', /angle/, changing(0, ({ rotation }) => ({ rotation: rotation + 0.01 }))],
  ['a mirrored disc', /mirror/, changing(1, () => ({ mirrored: true }))],
  ['one part for another', /count/, changing(0, () => ({ part: 'star 1' }))],
  ['a lost sheet', /count/, withLayout(() => ({ sheets: [] }))],
  [
    'a repeated sheet',
    /stock-quantity/,
    withLayout(({ sheets }) => ({ sheets: [{ ...sheets[0], repeat: 2 }] })),
  ],
  ['a boast', /utilization/, withLayout(({ utilization }) => ({ utilization: utilization + 0.001 }))],
  ['wider spacing', /spacing/, withJob(({ job, scale }) => ({ spacing: job.spacing + 0.001 * scale }))],
  ['a wider margin', /margin/, withJob(({ scale }) => ({ margin: 1.3 * scale }))],
  [
    'a pin elsewhere',
    /pin/,
    withJob(() => ({ pinned: [{ stock: 'stock', placements: [at('disc', 0, 0)] }] })),
  ],
])('%s is refused', (_, code, spoil) => {
  fc.assert(
    fc.property(nests.map(spoil), ({ job, layout }) => {
      expect(faultCodes(job, layout).join()).toMatch(code);
    }),
    { ...SEEDED, numRuns: 40 },
  );
});
