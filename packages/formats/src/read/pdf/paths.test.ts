import { pointBounds } from '@offcut/geometry';
import { curveEnd, curveStart } from '@offcut/geometry/curves';
import { describe, expect, test } from 'vitest';
import { rounded } from '../report.ts';
import { areaOf, codes, kindsOf, shapes, warningOf } from '../testing/drawings.ts';
import { form, type Parts, pdf, readPdf, sketchPdf, stream } from '../testing/pdf.ts';

const PLATE = '10 20 60 30 re S';
const read = (content: string, parts?: Parts) => readPdf(pdf(content, parts));
const figures = async (content: string, parts?: Parts) => (await sketchPdf(pdf(content, parts))).figures;
const boxOf = async (content: string, parts?: Parts) =>
  Object.values(pointBounds((await figures(content, parts))[0].curves.map(curveStart))).map((at) =>
    rounded(at),
  );

/** Of radius 10 round (50, 50), with handles of that length. */
const round = (handle: number): string =>
  `1 0 0 1 50 50 cm 10 0 m 10 h h 10 0 10 c -h 10 -10 h -10 0 c -10 -h -h -10 0 -10 c h -10 10 -h 10 0 c s`.replaceAll(
    'h',
    `${handle}`,
  );

describe('size and place', () => {
  const INCH = '72 144 216 72 re S';
  const A = '/MediaBox [0 0 720 360]';
  const LARGE = '/PieceInfo <</Illustrator <</Private <</AIMetaData 3 0 R>>>>>>';
  const objects = [stream('%!PS-Adobe-3.0\r%AI24_LargeCanvasScale: 10\r')];

  test.each([
    [A, [25.4, 50.8, 101.6, 76.2]],
    [`${A} /UserUnit 10`, [254, 508, 1016, 762]],
    [`${A} ${LARGE}`, [254, 508, 1016, 762]],
    [`${A} ${LARGE} /UserUnit 10`, [254, 508, 1016, 762]],
    [`${A} /Rotate 90`, [50.8, 152.4, 76.2, 228.6]],
    [`${A} /Rotate -90`, [50.8, 25.4, 76.2, 101.6]],
    [`${A} /Rotate 180`, [152.4, 50.8, 228.6, 76.2]],
    [`${A} /CropBox [720 360 72 72]`, [0, 25.4, 76.2, 50.8]],
    ['/MediaBox [-72 -72 720 360]', [50.8, 76.2, 127, 101.6]],
  ])('on a page with %s', async (page, box) => expect(await boxOf(INCH, { page, objects })).toEqual(box));

  test('a form is moved by its matrix, and leaves the state as it was', async () => {
    const parts = {
      objects: [form('1 0 0 RG Q 0 0 10 5 re S q 9 0 0 9 0 0 cm', '/BBox [0 0 10 5] /Matrix [2 0 0 2 1 1]')],
      resources: '/XObject <</A 3 0 R>>',
    };
    expect(await boxOf('q 1 0 0 1 100 0 cm /A Do Q', parts)).toEqual([101, 1, 121, 11]);
    const drawing = await read(`q /A Do ${PLATE} Q`, parts);
    expect(shapes(drawing)).toEqual(['20x10', '60x30']);
  });

  test('the unit is declared', async () => {
    const file = pdf(PLATE, { page: A });
    const [kept, forced] = [
      await readPdf(file, { unit: 'mm' }),
      await readPdf(file, { unit: 'mm', forceUnit: true }),
    ];
    expect([shapes(kept), codes(kept), shapes(forced)]).toEqual([
      ['21.2x10.6'],
      ['unit-conflict'],
      ['60x30'],
    ]);
  });
});

describe('curves', () => {
  test('the curves of a circle are a circle, and any others stay splines', async () => {
    const [circle, bulging] = [await read(round(5.5228)), await read(round(6))];
    expect(kindsOf(circle.parts[0])).toEqual(['circle']);
    expect(areaOf(circle)).toBeCloseTo(100 * Math.PI, 1);
    expect(kindsOf(bulging.parts[0])).toEqual(Array(4).fill('spline'));
  });

  test('a rounded corner is an arc', async () => {
    const drawing = await read('0 0 m 40 0 l 40 10 l 40 15.523 35.523 20 30 20 c 0 20 l s');
    expect(kindsOf(drawing.parts[0]).sort()).toEqual(['arc', 'line', 'line', 'line', 'line']);
    expect(areaOf(drawing)).toBeCloseTo(700 + 25 * Math.PI, 2);
  });

  test('v and y take a handle from an end', async () => {
    const [{ curves }] = await figures('0 0 m 10 9 20 0 v 30 9 40 0 y S');
    expect(
      curves.map((curve) => curve.kind === 'spline' && curve.points.flat().map((at) => rounded(at))),
    ).toEqual([
      [0, 0, 0, 0, 10, 9, 20, 0],
      [20, 0, 30, 9, 40, 0, 40, 0],
    ]);
  });

  test('a line after a closed subpath starts where that began', async () => {
    const [triangle, tail] = await figures('5 5 m 9 5 l 9 9 l h 1 1 l 7 7 m S');
    expect([triangle.closed, tail.closed]).toEqual([true, false]);
    expect([...curveStart(tail.curves[0]), ...curveEnd(tail.curves[0])].map(Math.round)).toEqual([
      5, 5, 1, 1,
    ]);
  });

  test.each([
    '+10 20. 6e1 030.00 re S',
    '10\t20\r60\f30\0re%comment ) 5 5 m\rS',
    '/P<</MCID 0/A[(a\\)(b))<4 1>]>>BDC 10 20 60 30 re S EMC',
    'BX 1 2 future EX 10 20 60 30 re S',
  ])('%j is read', async (content) => {
    const drawing = await read(content);
    expect([shapes(drawing), codes(drawing)]).toEqual([['60x30'], []]);
  });
});

describe('paint', () => {
  const resources = '/ExtGState <</Clear <</ca 0 /CA 0>> /Solid <</ca 1 /CA 1>> /Dash <</D [[4] 0]>>>>';

  test.each([
    '1 0 0 RG 0 0 1 rg 10 20 60 30 re B',
    '1 0 0 RG 0 0 1 rg 10 20 60 30 re f 70 50 -60 -30 re S',
    '1 0 0 RG 0 0 1 rg 10 20 60 30 re S 10 20 60 30 re f',
  ])('%s is one figure', async (content) => {
    expect(await figures(content)).toMatchObject([
      {
        fill: undefined,
        backing: { color: '#0000ff', nonzero: true },
        curves: Array(4).fill({ color: '#ff0000' }),
      },
    ]);
  });

  test('the subpaths of a fill share it, with its rule', async () => {
    const content = '10 20 60 30 re 20 30 5 5 re';
    const [outer, inner] = await figures(`${content} f*`);
    expect(outer.fill).toBe(inner.fill);
    expect([shapes(await read(`${content} f*`)), shapes(await read(`${content} f`))]).toEqual([
      ['60x30 with 1'],
      ['60x30'],
    ]);
  });

  test('transparent paint is none, also on a group whose content is opaque', async () => {
    const parts = {
      resources: `${resources} /XObject <</A 3 0 R>>`,
      objects: [form('/Solid gs 100 100 9 9 re B', '/BBox [0 0 200 200] /Group <</S /Transparency>>')],
    };
    expect(shapes(await read(`${PLATE} /Clear gs 20 30 5 5 re B /A Do`, parts))).toEqual(['60x30']);
  });

  test.each([
    ['[3 1] 0 d', [6, 2]],
    ['/Dash gs', [8, 8]],
    ['[3 0] 0 d', undefined],
    ['[3 1] 0 d [] 0 d', undefined],
  ])('%s at twice the size has the dashes %j', async (dash, dashes) => {
    const [curve] = (await figures(`2 0 0 2 0 0 cm ${dash} ${PLATE}`, { resources }))[0].curves;
    expect([curve.lineType, curve.dashes]).toEqual([dashes && 'DASHED', dashes]);
  });

  test('a gradient fills its clip', async () => {
    const drawing = await read('q 10 20 m 70 20 l 10 50 l h W n /G sh Q');
    expect([rounded(areaOf(drawing)), codes(drawing)]).toEqual([900, []]);
  });

  test('paper that is painted in strips is no part', async () => {
    expect(shapes(await read(`1 g 0 0 200 90 re f 0 90 200 130 re f ${PLATE}`))).toEqual(['60x30']);
  });

  test.each([
    ['q 9 0 0 9 5 5 cm /Photo Do Q', 'picture'],
    ['q BI /W 9 /H 1 /BPC 8 /CS /G ID (\x80 EI \x81\x82\x83 EI Q', 'picture'],
    ['/G sh', 'shading'],
    ['q /Pattern cs /Tiles scn 100 100 9 9 re f Q', 'pattern'],
    ['q /Masked gs 100 100 9 9 re f Q', 'mask'],
    ['BT /Unknown 9 Tf (a) Tj ET', 'lettering'],
  ])('%j is reported', async (content, kind) => {
    const { warnings } = await read(`${content} ${PLATE}`, {
      objects: [stream('x', '/Subtype /Image'), stream('', '/PatternType 1')],
      resources:
        '/XObject <</Photo 3 0 R>> /Pattern <</Tiles 4 0 R>> /ExtGState <</Masked <</SMask <</G 3 0 R>>>>>>',
    });
    expect(warnings.flatMap(({ parameters }) => parameters.kind ?? [])).toContain(kind);
    expect(warnings.map(({ code }) => code)).not.toContain('damaged-page');
  });

  test('a comment is reported, and a link is not', async () => {
    const notes = ['Ink', 'Link'].map((type) => `<</Subtype /${type} /Rect [0 0 9 9]>>`).join('');
    const drawing = await read(PLATE, { page: `/MediaBox [0 0 200 200] /Annots [${notes}]` });
    expect(warningOf(drawing, 'not-read').parameters).toMatchObject({ kind: 'comment', count: 1 });
  });
});

describe('clips', () => {
  test('they apply until the state is restored, and so does the box of a form', async () => {
    const parts = {
      objects: [form('100 100 50 50 re f', '/BBox [0 0 120 130]')],
      resources: '/XObject <</A 3 0 R>>',
    };
    const drawing = await read(
      'q 0 0 40 99 re W n 0 0 99 45 re W n 10 20 60 30 re f Q /A Do 10 150 60 30 re f',
      parts,
    );
    expect(shapes(drawing)).toEqual(['30x25', '20x30', '60x30']);
  });

  test.each([
    ['the page', '0 0 200 199.6 re W n 150 150 60 60 re S'],
    ['a box that is rounded to pixels', '10.2 20 59.6 30 re W n 10 20 60 30 re S'],
    ['the shape itself', '0 0 m 9 0 l 0 9 l h W n 0 0 m 9 0 l 0 9 l s'],
  ])('a clip to %s takes nothing away', async (_, content) => {
    expect(await figures(content)).toMatchObject([{ clips: undefined, hidden: false }]);
  });
});
