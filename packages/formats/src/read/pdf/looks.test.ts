import { describe, expect, test } from 'vitest';
import { rounded } from '../report.ts';
import { codes, shapes, warningOf } from '../testing/drawings.ts';
import { form, type Parts, pdf, readPdf, sketchPdf, stream } from '../testing/pdf.ts';

const PLATE = '10 20 60 30 re S';
const MAGENTA = '/DeviceCMYK <</FunctionType 2 /N 1 /C0 [0 0 0 0] /C1 [0 1 0 0]>>';
const styleOf = async (content: string, parts?: Parts) => {
  const [{ curves, hidden }] = (await sketchPdf(pdf(content, parts))).figures;
  return { color: curves[0].color, layer: curves[0].layer, hidden };
};

describe('colours', () => {
  const objects = [
    stream('', '/N 3'),
    stream('{dup 0 mul exch dup 1 mul exch 1 index exch pop 3 1 roll 3 -1 roll 0}', '/FunctionType 4'),
    stream('\xff\xff\xff\x00\x80\x00', '/FunctionType 0 /Size [2] /BitsPerSample 8 /Range [0 1 0 1 0 1]'),
  ];

  test.each([
    ['', '#000000'],
    ['.5 G', '#808080'],
    ['0 0 1 RG', '#0000ff'],
    ['0 1 1 0 K', '#ff0000'],
    ['1 0 0 0 K', '#00ffff'],
    ['.75 .68 .67 1 K', '#000000'],
    ['/DeviceRGB CS 0 1 0 SC', '#00ff00'],
  ])('%j is %s', async (ink, color) => expect((await styleOf(`${ink} ${PLATE}`)).color).toBe(color));

  test.each([
    ['/ICCBased 3 0 R', '1 0 0', '#ff0000', undefined],
    ['/Indexed /DeviceRGB 1 <000000 0000ff>', '1', '#0000ff', undefined],
    ['/Lab <<>>', '54.29 80.81 69.89', '#ff0000', undefined],
    [`/Separation /CutContour ${MAGENTA}`, '1', '#ff00ff', 'CutContour'],
    [`/Separation /Magenta ${MAGENTA}`, '.5', '#ff80ff', undefined],
    ['/Separation /Kiss#20Cut /DeviceCMYK 4 0 R', '1', '#ff0000', 'Kiss Cut'],
    ['/Separation /Gr#C3#BCn /DeviceRGB 5 0 R', '1', '#008000', 'Grün'],
    [`/DeviceN [/Crease /Black] ${MAGENTA}`, '1 0', '#ff00ff', 'Crease'],
  ])('[%s] at %s is %s', async (space, tint, color, layer) => {
    const parts = { objects, resources: `/ColorSpace <</C [${space}]>>` };
    expect(await styleOf(`/C CS ${tint} SCN ${PLATE}`, parts)).toMatchObject({ color, layer });
  });

  test('a sticker is cut along its spot colour', async () => {
    const content = `0 0 1 rg 5 15 70 40 re f /C CS 1 SCN ${PLATE}`;
    const resources = `/ColorSpace <</C [/Separation /CutContour ${MAGENTA}]>>`;
    expect(shapes(await readPdf(pdf(content, { resources })))).toEqual(['60x30']);
  });
});

describe('layers', () => {
  const parts: Parts = {
    objects: [
      '<</Type /OCG /Name (Size 10)>>',
      '<</Type /OCG /Name <feff0047007200f600df0065002000310032>>>',
      '<</Type /OCG /Name (Size 14)>>',
      form(PLATE, '/BBox [0 0 99 99] /OC 5 0 R'),
    ],
    catalog: '/OCProperties <</OCGs [3 0 R 4 0 R 5 0 R] /D <</OFF [5 0 R]>>>>',
    resources: `/XObject <</A 6 0 R>>
      /ColorSpace <</Cut [/Separation /ThruCut ${MAGENTA}] /Ink [/Separation /PANTONE#20185#20C ${MAGENTA}]>>
      /Properties <</Ten 3 0 R /Twelve 4 0 R /Off 5 0 R
        /Art <</Title (Lid) /Visible true>> /Unseen <</Title (Guides) /Visible false>>
        /Any <</Type /OCMD /OCGs [3 0 R 5 0 R]>> /All <</Type /OCMD /OCGs [3 0 R 5 0 R] /P /AllOn>>
        /Not <</Type /OCMD /VE [/And 3 0 R [/Not 5 0 R]]>>>>`,
  };

  test.each([
    ['/OC /Ten BDC /Span BMC EMC', 'Size 10', false],
    ['/OC /Twelve BDC', 'Größe 12', false],
    ['/OC /Off BDC /Layer /Art BDC', 'Lid', true],
    ['/OC /Off BDC EMC', undefined, false],
    ['/A Do', 'Size 14', true],
    ['/Layer /Art BDC', 'Lid', false],
    ['/Layer /Unseen BDC', 'Guides', true],
    ['/OC /Any BDC', undefined, false],
    ['/OC /All BDC', undefined, true],
    ['/OC /Not BDC', undefined, false],
    ['/Layer /Art BDC /Cut CS', 'ThruCut', false],
    ['/Layer /Art BDC /Ink CS', 'Lid', false],
  ])('after %s the layer is %s', async (start, layer, hidden) => {
    expect(await styleOf(`${start} ${PLATE}`, parts)).toMatchObject({ layer, hidden });
  });

  test('a size is chosen by its layer, even one that is switched off', async () => {
    const sizes = ['Ten', 'Twelve', 'Off'].map(
      (name, at) => `/OC /${name} BDC 9 ${50 * at} ${60 + at} 30 re S EMC`,
    );
    const file = pdf(sizes.join(' '), parts);
    expect(warningOf(await readPdf(file), 'garment-sizes').parameters.sizes).toEqual(['10', '12']);
    expect(shapes(await readPdf(file, { sizes: ['14'] }))).toEqual(['62x30']);
    await expect(readPdf(file, { sizes: ['8'] })).rejects.toThrow(
      /no size "8". Choose from "10", "12", "14"/,
    );
  });
});

describe('text', () => {
  const map =
    '1 beginbfchar <0001> <0416> endbfchar 2 beginbfrange <0002> <0004> <0041> <0005> <0005> [<fb01>] endbfrange';
  const parts = {
    objects: [stream(map)],
    resources: `/Font <<
      /Plain <</Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding>>
      /Odd <</Subtype /Type1 /BaseFont /Own /Encoding <</Differences [1 /eacute /f_f /uni0142]>>>>
      /Wrong <</Subtype /Type1 /Encoding <</Differences [1 /unicorn]>>>>
      /Wide <</Subtype /Type0 /ToUnicode 3 0 R /DescendantFonts [<</W [1 [800] 2 5 600]>>]>>>>`,
  };
  const texts = async (content: string) =>
    (await sketchPdf(pdf(`${PLATE} BT 20 30 Td ${content} ET`, parts))).labels.map(({ text }) => text);

  test.each([
    ['/Plain 5 Tf (Gr\\366\\337e \\(2\\)) Tj', ['Größe (2)']],
    ['/Plain 5 Tf [(C) 30 (ut) -300 (2)] TJ', ['Cut 2']],
    ['/Plain 5 Tf (W) Tj 4.72 0 Td (i) Tj 30 0 Td (far) Tj', ['Wi', 'far']],
    ["/Plain 5 Tf 6 TL (one) Tj (two) '", ['one', 'two']],
    ['/Odd 5 Tf <010203> Tj', ['éffł']],
    ['/Wrong 5 Tf <01> Tj', []],
    ['/Wide 5 Tf <0001> Tj 4 0 Td <00040005> Tj', ['ЖCfi']],
    ['/Plain 5 Tf 3 Tr (unseen) Tj', []],
  ])('%s says %j', async (content, said) =>
    expect((await texts(content)).map(({ text }) => text)).toEqual(said),
  );

  test('it has its place, height, rotation and colour', async () => {
    const [{ at, height, rotation, color }] = await texts('1 0 0 rg /Plain 5 Tf 0 2 -2 0 40 25 Tm (A) Tj');
    expect([[...at, height, rotation].map((value) => rounded(value)), color]).toEqual([
      [40, 25, 7.2, 90],
      '#ff0000',
    ]);
  });

  test.each([
    ['SCALE: 1:5', ['drawn-to-scale']],
    ['Scale 1:1', []],
  ])('a title block with %j', async (title, expected) => {
    expect(codes(await readPdf(pdf(`${PLATE} BT /Plain 4 Tf 15 30 Td (${title}) Tj ET`, parts)))).toEqual(
      expected,
    );
  });
});
