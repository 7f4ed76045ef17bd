import { describe, expect, test } from 'vitest';
import { areaOf, codes, shapes, warningOf } from '../testing/drawings.ts';
import { form, pdf, readPdf } from '../testing/pdf.ts';

const ell = (size: number): string => `9 9 m ${size} 9 l ${size} 30 l 30 30 l 30 60 l 9 60 l s`;

describe('several pages', () => {
  const file = pdf(['0 0 200 200 re S', '0 0 200 100 re S', ell(99)]);

  test('are all read, apart from each other, with no question', async () => {
    const drawing = await readPdf(file);
    expect(shapes(drawing)).toEqual(['200x200', '200x100', '90x51']);
    expect(drawing.warnings.filter(({ choices }) => choices)).toEqual([]);
    expect(warningOf(drawing, 'several-pages').message).toContain('all 3 pages');
  });

  test('can be chosen', async () => {
    const drawing = await readPdf(file, { pages: [3, 2, 3] });
    expect([shapes(drawing), codes(drawing)]).toEqual([['200x100', '90x51'], []]);
    await expect(readPdf(file, { pages: [4] })).rejects.toThrow('has no page 4. Choose from pages 1 to 3.');
  });

  test('are offered one by one if they look like versions of one design', async () => {
    const versions = pdf([ell(99), ell(109)]);
    const { choices } = warningOf(await readPdf(versions), 'alternative-pages');
    expect(choices.map(({ flags }) => flags.join(' '))).toEqual(['--page 1', '--page 2']);
    expect(shapes(await readPdf(versions, choices[1].options))).toEqual(['100x51']);
  });

  test('keep a part that runs off one away from the next', async () => {
    const drawing = await readPdf(pdf(['100 9 300 50 re S 380 20 9 9 re S 0 300 9 9 re S', ell(99)]));
    expect(shapes(drawing)).toEqual(['300x50 with 1', '90x51']);
    expect(codes(drawing)).toEqual(expect.arrayContaining(['off-page', 'hidden']));
  });
});

describe('tiles', () => {
  const PIECE = '20 20 m 340 30 l 330 250 l 150 330 l 30 300 l s';
  const HOLE = '250 200 20 10 re S';
  const CORNERS = [
    [0, 0],
    [180, 0],
    [0, 180],
    [180, 180],
  ];
  const FRAME =
    '10 10 180 180 re S 185 100 m 190 105 l 195 100 l 190 95 l s 5 100 m 10 105 l 15 100 l 10 95 l s';
  const tile = ([x, y]: number[], content: string): string =>
    `${FRAME} q 10 10 180 180 re W n 1 0 0 1 ${10 - x} ${10 - y} cm ${content} Q`;

  test.each([
    ['the same form', () => '/A Do'],
    ['what touches it', (index: number) => (index === 3 ? `${PIECE} ${HOLE}` : PIECE)],
  ])('are joined if each has %s', async (_, contentOf) => {
    const parts = { objects: [form(`${PIECE} ${HOLE}`)], resources: '/XObject <</A 3 0 R>>' };
    const drawing = await readPdf(
      pdf(
        CORNERS.map((corner, index) => tile(corner, contentOf(index))),
        parts,
      ),
    );
    expect([shapes(drawing), codes(drawing)]).toEqual([['320x310 with 1'], ['tiles-joined']]);
    expect(areaOf(drawing)).toBeCloseTo(85_000 - 200, 1);
    expect(drawing.warnings[0].choices).toBeUndefined();
  });

  test('can be read without the instructions', async () => {
    const file = pdf([ell(99), ...CORNERS.map((corner) => tile(corner, PIECE))]);
    const [{ flags, options }] = warningOf(await readPdf(file), 'tiles-joined').choices;
    expect([flags, shapes(await readPdf(file, options))]).toEqual([['--page', '2,3,4,5'], ['320x310']]);
  });

  test('whose lines were cut off are reported, with the fix', async () => {
    const halves = ['190 40 m 50 40 l 50 150 l 190 160 l S', '10 40 m 120 40 l 130 170 l 10 160 l S'];
    const drawing = await readPdf(pdf(halves.map((half) => `10 10 180 180 re S ${half}`)));
    expect(warningOf(drawing, 'tiled-pages').message).toMatch(/2 pages .* copy shop/);
  });

  test('pages with the same bleed are none', async () => {
    const pages = [99, 109, 119].map(
      (size, at) => `1 g -5 -5 210 210 re f ${ell(size)} ${'150 9 9 9 re S '.repeat(at)}`,
    );
    expect(codes(await readPdf(pdf(pages))).filter((code) => /tile|off-page/.test(code))).toEqual([]);
  });
});
