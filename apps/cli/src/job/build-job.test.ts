import type { Input } from '@offcut/formats/on-demand';
import { type Job, type Layout, parsePart, type Stock } from '@offcut/model';
import { describe, expect, it } from 'vitest';
import type { JobFlags } from '../flags/commands.ts';
import { buildJob } from './build-job.ts';
import { parseSheet } from './stock-flags.ts';
import { pinPlacements } from './warm-start.ts';

const outline = [
  [0, 0],
  [10, 0],
  [0, 5],
];
const INPUT: Input = {
  name: 'order',
  parts: ['cuff (a)', 'cuff (b)', 'back'].map((id) => parsePart({ id, quantity: 4, outline, mirror: true })),
  settings: { spacing: 3, margin: 2 },
  warnings: [],
};
const ROLL: Stock = { id: 'roll', kind: 'roll', width: 100 };
const build = (flags: JobFlags, stock = ROLL, input = INPUT): Job => buildJob(input, [stock], flags);
const quantities = ({ parts }: Job): number[] => parts.map(({ quantity }) => quantity);

it('reads sheets', () => {
  expect(parseSheet('96inx48in:4:120')).toEqual({
    id: '2438.4x1219.2',
    kind: 'sheet',
    length: 2438.4,
    width: 1219.2,
    quantity: 4,
    cost: 120,
  });
  expect(parseSheet('2X1m::9.5')).toEqual({
    id: '2000x1000',
    kind: 'sheet',
    length: 2000,
    width: 1000,
    cost: 9.5,
  });
});

it.each(['3000', '3000x', '1x2x3', '0x5', '5x5:0', '5x5:1:-2', '5x5:1:2:3'])('refuses the sheet %s', (text) =>
  expect(() => parseSheet(text)).toThrow('Give'),
);

it('overrides only what the flags give', () => {
  const job = build({ spacing: '0', mirror: false, tilt: '2' });
  expect(job).toMatchObject({ spacing: 0, margin: 2 });
  expect(job.parts[0]).toMatchObject({ mirror: false, tilt: 2, quantity: 4 });
});

it('picks parts by id or pattern', () => {
  const { parts } = build({ priority: ['CUFF (*=2'], filler: ['back=9'] });
  expect(parts).toMatchObject([{ priority: 2 }, { priority: 2 }, { filler: true, quantity: 9 }]);
});

describe('garments', () => {
  it('multiply the parts, with a twin for a pair, and leave fillers out', () => {
    const job = build({ garments: '3', quantity: '2', pair: ['cuff (a)'], filler: ['back'] });
    expect(quantities(job)).toEqual([24, 24, 24, 8]);
    expect(job.bundles).toMatchObject([{ quantity: 6, pieces: [{ count: 4 }, { count: 4 }, { count: 4 }] }]);
  });

  it("override the number in a job's own bundle", () => {
    const bundles = [{ id: 'shirt', quantity: 2, pieces: [{ part: 'back', count: 2 }], sameDirection: true }];
    const job = build({ garments: '1' }, ROLL, { ...INPUT, settings: { bundles } });
    expect(quantities(job)).toEqual([4, 4, 2]);
    expect(job.bundles).toMatchObject([{ id: 'shirt', quantity: 1, sameDirection: true }]);
  });
});

it.each<[JobFlags, string]>([
  [{ priority: ['front=1'] }, 'The parts are cuff (a), cuff (b), back.'],
  [{ priority: ['back'] }, 'a part and a number'],
  [{ fill: true }, 'Add --max-length'],
  [{ markers: '2' }, 'needs --max-length'],
])('refuses %j', (flags, message) => expect(() => build(flags)).toThrow(message));

describe('pins', () => {
  const job = build({}, parseSheet('100x100'));
  const at = (part: string) => ({ part, x: 5, y: 5, rotation: 0, mirrored: false });
  const sheets = ['cuff (a)', 'back', 'cuff (b)'].map((id) => ({
    stock: '100x100',
    repeat: 2,
    placements: [at(id)],
  }));
  const layout: Layout = { version: 1, sheets, unplaced: [], utilization: 0 };

  it.each(['back', '2:1'])('%s keeps the numbers of the sheets, with repeats written out', (choice) => {
    const { job: pinned, start } = pinPlacements(job, layout, [choice], 'old.json');
    expect(pinned.pinned?.map(({ placements }) => placements.length)).toEqual([0, 0, 1, 1]);
    expect(start?.sheets.map(({ repeat }) => repeat)).toEqual([1, 1, 1, 1, 2]);
  });

  it.each(['0:1', '4:1', '1:2'])('refuses %s', (choice) =>
    expect(() => pinPlacements(job, layout, [choice], 'old.json')).toThrow('numbered from 1'),
  );
});
