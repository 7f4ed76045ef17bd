import { type Job, netArea, parseJob, partOf } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import { emptySheet } from '../../problem/plan.ts';
import { Random } from '../../run/random.ts';
import { disc, faultsOf, outline, plate, sheetOf } from '../../testing/jobs.ts';
import { randomJob } from '../../testing/random-jobs.ts';
import { gear, shopOrder, shopParts } from '../../testing/shop-orders.ts';
import { BestFit } from './best-fit.ts';

/** One sheet of the job's first stock, checked by the verifier. */
function pack(job: Job, { rows = 36, tries = 50, from = emptySheet(job.stock[0].id), upTo = Infinity } = {}) {
  const held = (id: string) => from.placements.filter(({ part }) => part === id).length;
  const wanted = job.parts.map(({ id, quantity }) => ({ part: id, count: quantity - held(id) }));
  const added = new BestFit(job, rows, new Random(1)).pack(
    from,
    wanted,
    { tries: () => tries, spend() {} },
    upTo,
  );
  const sheet = { ...from, placements: [...from.placements, ...added] };
  if (sheet.placements.length > 0) expect(faultsOf(job, [sheet])).toEqual([]);
  return sheet;
}

const jobOf = (parts: object[], stock: object, rules = {}) =>
  parseJob({ version: 1, parts, stock: [stock], ...rules });

describe('best fit', () => {
  it.each([6, 20, 70])(
    'packs random jobs validly at %d rows to a part, and adds to a sheet that has parts',
    (rows) => {
      let placed = 0;
      for (let seed = rows; seed < rows + 40; seed++) {
        const { pinned: _, bundles: __, ...job } = randomJob(seed);
        const first = pack(job, { rows });
        const from = { ...first, placements: first.placements.filter((_, at) => at % 2 === 0) };
        placed += pack(job, { rows: 30, from }).placements.length - from.placements.length;
      }
      expect(placed).toBeGreaterThan(80);
    },
  );

  it.each([0, 0.3, 4, 90])('keeps a spacing of %d between thinned outlines, and off the edge', (spacing) => {
    const parts = [40, 55, 90].map((radius) => ({
      id: `${radius}`,
      quantity: 6,
      outline: gear(radius, 150),
      holes: [disc(radius / 2)],
      rotations: 'free',
      mirror: true,
    }));
    expect(pack(jobOf(parts, sheetOf(1200, 800), { spacing, margin: 1 })).placements.length).toBeGreaterThan(
      12,
    );
  });

  it('fills a hole, a notch and the inside of a channel', () => {
    const parts = [
      {
        id: 'frame',
        quantity: 1,
        outline: plate(100, 100),
        holes: [outline(10, 10, 90, 10, 90, 90, 10, 90)],
      },
      {
        id: 'channel',
        quantity: 1,
        outline: outline(0, 0, 72, 0, 72, 72, 62, 72, 62, 10, 10, 10, 10, 72, 0, 72),
      },
      { id: 'tile', quantity: 1, outline: plate(44, 54) },
    ];
    expect(pack(jobOf(parts, sheetOf(100, 100), { spacing: 1 })).placements).toHaveLength(3);
  });

  it('places a part as large as the sheet, and none that is a hair larger', () => {
    const countOf = (length: number, width: number) =>
      pack(
        jobOf([{ id: 'panel', quantity: 2, outline: plate(length, width) }], sheetOf(841.7, 297.3), {
          spacing: 5,
        }),
      ).placements.length;
    expect([
      countOf(841.7, 297.3),
      countOf(297.3, 841.7),
      countOf(841.71, 297.3),
      countOf(841.7, 297.31),
    ]).toEqual([1, 1, 0, 0]);
  });

  it('puts only the parts that may on a zone, and none past the limit', () => {
    const parts = [
      { id: 'face', quantity: 9, outline: plate(40, 40) },
      { id: 'lining', quantity: 9, outline: plate(40, 40), minQuality: 1 },
    ];
    const zones = [{ quality: 1, outline: outline(50, 0, 200, 0, 200, 50, 50, 50) }];
    const job = jobOf(parts, { id: 'hide', kind: 'shape', outline: plate(200, 50), zones });
    expect(pack(job, { upTo: 130 }).placements.map(({ part }) => part)).toEqual(['face', 'lining', 'lining']);
  });

  it('gets tighter with more kinds to choose from', () => {
    const job = shopOrder(shopParts(1, 400), sheetOf(2500, 1250));
    const fullness = (tries: number) =>
      pack(job, { tries }).placements.reduce((area, { part }) => area + netArea(partOf(job, part)), 0) /
      (2500 * 1250);
    expect(fullness(400)).toBeGreaterThan(Math.max(0.77, fullness(8) + 0.03));
  });
});
