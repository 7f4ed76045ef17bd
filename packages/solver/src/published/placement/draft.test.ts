import { buildLayout, parseJob } from '@offcut/model';
import { compareSummaries } from '@offcut/model/ranking';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { faultsOf, onePart, plate, sheetOf } from '../../testing/jobs.ts';
import { randomJob } from '../../testing/random-jobs.ts';
import { finishInColumns } from './columns.ts';
import { bottomLeft, Placer } from './index.ts';
import { sheetsOf } from './top-up.ts';

const roll = { id: 'roll', kind: 'roll', width: 10 };

function drafted(job, steps = Infinity) {
  const placer = new Placer(job, Budget.of({ steps }));
  const draft = placer.draft();
  if (!draft.placeAll(placer.copies, bottomLeft, { paced: true })) finishInColumns(draft);
  return draft;
}

const partsOn = (sheets) => sheets.map(({ placements }) => placements.map(({ part }) => part).join(' '));

describe('a draft', () => {
  it.each([Infinity, 3000])('gives valid layouts of random jobs in %d steps', (steps) => {
    for (let seed = 1; seed <= 25; seed++) {
      const job = randomJob(seed);
      expect(faultsOf(job, sheetsOf(drafted(job, steps))), `seed ${seed}`).toEqual([]);
    }
  });

  it('leaves out only what fits no stock, with or without time', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const job = randomJob(seed);
      if (job.stock.some(({ kind, quantity }) => kind === 'shape' || quantity)) continue;
      const placer = new Placer(job, Budget.of({}));
      const cheap = placer.draft();
      finishInColumns(cheap);
      const oversize = [...new Set(placer.copies)].filter(
        ({ id }) => !job.stock.some((stock) => placer.catalog.mayFit(id, stock.id)),
      );
      for (const draft of [cheap, drafted(job)]) {
        expect(job.parts.filter((part) => !part.filler && draft.left(part) > 0)).toEqual(oversize);
      }
    }
  });

  it('keeps pins, counts them, and places round them', () => {
    const pin = { part: 'part', x: 5, y: 0, rotation: 0, mirrored: false };
    const job = onePart({ outline: plate(5, 10), quantity: 3 }, roll, {
      pinned: [{ stock: 'roll', placements: [pin] }],
    });
    const cheap = new Placer(job, Budget.of({})).draft();
    finishInColumns(cheap);
    for (const draft of [drafted(job), cheap]) {
      expect(sheetsOf(draft)[0].placements.map(({ x }) => x)).toEqual([5, 0, expect.closeTo(10, 9)]);
    }
  });

  it('places higher priorities first when stock is short', () => {
    const parts = [
      { id: 'plain', outline: plate(10, 10), quantity: 1 },
      { id: 'urgent', outline: plate(8, 8), quantity: 1, priority: 1 },
    ];
    const job = parseJob({ version: 1, parts, stock: [{ ...sheetOf(10, 10), quantity: 1 }] });
    expect(partsOn(sheetsOf(drafted(job)))).toEqual(['urgent']);
  });

  it('puts fillers only into waste', () => {
    const parts = [
      { id: 'filler', outline: plate(2, 4), quantity: 9, rotations: [0], filler: true },
      { id: 'part', outline: plate(6, 6), quantity: 1 },
    ];
    expect(partsOn(sheetsOf(drafted(parseJob({ version: 1, parts, stock: [roll] }))))).toEqual([
      'part filler filler filler',
    ]);
  });

  it('still adds fillers to a layout that was finished after the budget ran out', () => {
    const parts = [
      { id: 'filler', outline: plate(3, 3), quantity: 2, filler: true },
      { id: 'part', outline: plate(6, 6), quantity: 1 },
    ];
    const placer = new Placer(parseJob({ version: 1, parts, stock: [roll] }), Budget.of({ steps: 0 }));
    placer.meter.charge(5000);
    const draft = placer.draft();
    finishInColumns(draft);
    expect(partsOn(sheetsOf(draft))).toEqual(['part filler filler']);
    expect(placer.meter.late).toBe(true);
  });

  it('uses up limited stock in a job that fills it', () => {
    const job = onePart(
      { outline: plate(5, 5), quantity: 1 },
      { ...sheetOf(10, 10), quantity: 2 },
      { fill: true },
    );
    expect(buildLayout(job, sheetsOf(drafted(job))).utilization).toBeCloseTo(1);
  });

  it('ends on a smaller sheet if that is cheaper', () => {
    const stock = [
      { ...sheetOf(20, 10), id: 'large', cost: 3 },
      { ...sheetOf(10, 10), id: 'small', cost: 2 },
    ];
    const draft = drafted(
      parseJob({ version: 1, parts: [{ id: 'part', outline: plate(10, 10), quantity: 3 }], stock }),
    );
    expect(sheetsOf(draft).map((sheet) => sheet.stock)).toEqual(['large', 'small']);
    expect(draft.score).toMatchObject({ cost: 5, lastLength: 10, missing: [0] });
  });

  it('scores a whole layout above a shorter one that lacks a part, and leaves its copies alone', () => {
    const placer = new Placer(onePart({ outline: plate(4, 10), quantity: 2 }, roll), Budget.of({}));
    const half = placer.draft();
    half.place(placer.copies[0], bottomLeft);
    const whole = half.copy();
    whole.place(placer.copies[1], bottomLeft);
    expect([half.score.lastLength, whole.score.lastLength]).toEqual([4, 8]);
    expect(compareSummaries(whole.score, half.score)).toBe(-1);
    expect(whole.score.fitness).toBe(1);
    expect(half.score.fitness).toBeLessThan(0.5);
  });
});
