import { at, DRAWN, rectangle, repeated, type Sample, sample } from '@offcut/cam/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { writeLayout } from '../../write-layout.ts';
import { BODY, Report } from './report.ts';
import { stripsOf } from './strips.ts';

afterEach(() => vi.restoreAllMocks());

async function reportOf({
  job,
  layout,
}: Sample): Promise<{ pages: number; lines: string[]; codes: string[] }> {
  const write = vi.spyOn(Report.prototype, 'write');
  const { files, warnings } = await writeLayout(job, layout, 'report.pdf');
  const pdf = Buffer.from(files[0].bytes).toString('latin1');
  expect(pdf).toMatch(/^%PDF-.*%%EOF\s*$/s);
  expect(write.mock.calls.filter(([, , y]) => y > 580)).toEqual([]);
  return {
    pages: pdf.match(/\/Type \/Page\b/g)?.length ?? 0,
    lines: write.mock.calls.map(([text]) => text),
    codes: warnings.map(({ code }) => code),
  };
}

test('has a summary and a page for each distinct sheet', async () => {
  const parts = [
    { ...DRAWN, quantity: 5 },
    { id: 'frame', outline: rectangle(2000, 900) },
  ];
  const { pages, lines } = await reportOf(repeated(sample(parts, [at('lever', 10, 10)]), [4, 1]));
  expect(pages).toBe(3);
  const wanted = [
    'Utilization',
    'Scrap',
    'Cut length',
    'Pierces',
    '25',
    '5 of 6',
    'no room left on the stock',
  ];
  expect(lines).toEqual(expect.arrayContaining([...wanted, 'Sheet 2 of 2', 'Cut 4 ×', 'lever', 'Größe 7']));
});

test('sets Latin, Greek and Cyrillic, and spells out the rest', async () => {
  const parts = ['Łącznik', 'Βάση', 'Шайба', 'A板金1'].map((id) => ({ id, outline: rectangle(10, 10) }));
  const { lines, codes } = await reportOf(sample(parts, []));
  expect(lines).toEqual(expect.arrayContaining(['Łącznik', 'Βάση', 'Шайба', 'A[BanJin]1']));
  expect(codes).toEqual(['text-respelled']);
});

test('long lists run on over pages, and small parts are labelled by number', async () => {
  const parts = Array.from({ length: 120 }, (_, index) => ({
    id: `a rather long name ${index}`,
    outline: rectangle(30, 30),
  }));
  const placements = parts.map(({ id }, index) => at(id, 30 * (index % 30), 30 * Math.floor(index / 30)));
  const { lines } = await reportOf(sample(parts, placements));
  expect(lines).toEqual(
    expect.arrayContaining(['Parts, continued', 'Sheet 1 of 1, continued', '#120 a rather long name 119']),
  );
  expect(lines.filter((line) => line === '#120')).toHaveLength(2);
});

test('a sheet is one strip, and a long roll is broken until its parts are readable', () => {
  const strips = (length: number) => stripsOf({ minX: 0, minY: 0, maxX: length, maxY: 1500 }, 300, BODY);
  expect(strips(3000)).toHaveLength(1);
  const roll = strips(60_000);
  expect(roll.map(({ from }) => from)).toEqual([0, ...roll.slice(0, -1).map(({ to }) => expect.closeTo(to))]);
  expect(roll.at(-1)?.to).toBeCloseTo(60_000);
  expect(roll[0].scale * 300).toBeGreaterThanOrEqual(30);
  expect(roll.at(-1)?.page).toBeLessThan(5);
});
