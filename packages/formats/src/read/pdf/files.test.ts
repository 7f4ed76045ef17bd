import { deflateSync } from 'node:zlib';
import { PDF, PdfStream } from '@libpdf/core';
import { describe, expect, test, vi } from 'vitest';
import { codes, shapes } from '../testing/drawings.ts';
import { form, pdf, readPdf, stream } from '../testing/pdf.ts';

const PLATE = '10 20 60 30 re S';
const FLATE = '/Filter /FlateDecode';
const TEXT = { resources: '/Font <</F <</Subtype /Type1 /BaseFont /Courier>>>>' };
const said = (text: string): string => `BT /F 4 Tf 9 9 Td (${text}) Tj ET`;
const changed = (bytes: Buffer, from: string | RegExp, to: string): Buffer =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

async function saved(change: (document: PDF) => void): Promise<Uint8Array> {
  const document = await PDF.load(pdf(PLATE));
  change(document);
  return document.save({ useXRefStream: true });
}

/** A code for each byte, so the table fills and the codes grow wider. The last code is one of the table's. */
function lzw(text: string): Uint8Array {
  const codes = [256, ...Buffer.from(text), 258, 257];
  const bits = codes.map((code, at) => code.toString(2).padStart(at < 255 ? 9 : 10, '0')).join('');
  return Uint8Array.from(bits.match(/.{1,8}/g), (byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
}

describe('these are read with no warning, and nothing is printed', () => {
  const rows = Buffer.from(PLATE).map((byte, at, all) => byte - (all[at - 1] ?? 0));
  const predicted = `${FLATE} /DecodeParms <</Predictor 11 /Columns ${PLATE.length}>>`;

  test.each<[string, () => Uint8Array | Promise<Uint8Array>]>([
    ['deflated', () => pdf(stream(deflateSync(PLATE), FLATE))],
    [
      'two filters',
      () => pdf(stream(`${deflateSync(PLATE).toString('hex')}>`, '/Filter [/ASCIIHexDecode /FlateDecode]')),
    ],
    ['a predictor', () => pdf(stream(deflateSync(Buffer.from([1, ...rows])), predicted))],
    ['LZW', () => pdf(stream(lzw(` S${' '.repeat(400)}10 20 60 30 re`), '/Filter /LZWDecode'))],
    [
      'content in two streams',
      () =>
        changed(
          pdf('30 re S', { objects: [stream('10 20 60')] }),
          '/Contents 5 0 R',
          '/Contents [3 0 R 5 0 R]',
        ),
    ],
    ['a table in a stream', () => saved(() => {})],
    ['only an owner’s password', () => saved((file) => file.setProtection({ ownerPassword: 'owner' }))],
    ['a mail header before it', () => Buffer.concat([Buffer.from('Content-Type: pdf\r\n\r\n'), pdf(PLATE)])],
    ['padding after it', () => Buffer.concat([pdf(PLATE), Buffer.alloc(5000)])],
    ['a table with wrong places', () => changed(pdf(PLATE), /0000000\d\d\d 00000 n/g, '0000000003 00000 n')],
    ['a table that counts from 1', () => changed(pdf(PLATE), 'xref\n0 ', 'xref\n1 ')],
    ['the line ends of Windows', () => changed(pdf(PLATE), /\n/g, '\r\n')],
  ])('%s', async (_, file) => {
    const warn = vi.spyOn(console, 'warn');
    const { getDecodedData } = PdfStream.prototype;
    const drawing = await readPdf(await file());
    expect([shapes(drawing), codes(drawing), warn.mock.calls]).toEqual([['60x30'], [], []]);
    expect([console.warn, PdfStream.prototype.getDecodedData]).toEqual([warn, getDecodedData]);
    warn.mockRestore();
  });
});

test.each([
  ['an unknown operator', `${PLATE} 5 5 xx`],
  ['a missing number', `${PLATE} 5 m`],
  ['a missing form', `${PLATE} /Gone Do`],
  [
    'a stream that breaks off',
    stream(deflateSync(`${PLATE} 100 100 9 9 re S`, { level: 0 }).subarray(0, 24), FLATE),
  ],
])('a page with %s is read, and reported', async (_, content) => {
  const drawing = await readPdf(pdf(content));
  expect([shapes(drawing), codes(drawing)]).toEqual([['60x30'], ['damaged-page']]);
});

describe('these are refused, with the cause and the fix', () => {
  const each = (count: number, item: (index: number) => string): string[] =>
    Array.from({ length: count }, (_, at) => item(at));
  const forms = (count: number, content: string): Buffer =>
    pdf('/A Do', {
      resources: '/XObject <</A 3 0 R>>',
      objects: [
        ...each(count, (at) => form(content, `/Resources <</XObject <</A ${at + 4} 0 R>>>>`)),
        form(''),
      ],
    });
  const bomb = (entries = ''): string =>
    stream(deflateSync(Buffer.alloc(1.1e8, ' '), { level: 1 }), FLATE + entries);
  const withTable = (table: string): Buffer =>
    Buffer.from(`%PDF-1.7\n1 0 obj\n${table}\nendobj\nstartxref\n9\n%%EOF`, 'latin1');
  const scan = {
    objects: [stream('x', '/Subtype /Image')],
    resources: `${TEXT.resources} /XObject <</I 3 0 R>>`,
  };

  test.each<[string, () => Uint8Array | Promise<Uint8Array>, RegExp]>([
    [
      'a scan',
      () => pdf(`1 g 0 0 200 200 re f /I Do 3 Tr ${said('recognized')}`, scan),
      /is a scan .* trace/,
    ],
    ['a letter', () => pdf(`1 g 9 9 99 99 re f 0 g ${said('Dear customer')}`, TEXT), /only text.* outlines/],
    ['an empty page', () => pdf(''), /is blank/],
    [
      'an Illustrator notice',
      () => pdf(said('This is an Adobe Illustrator File that was saved without PDF Content.'), TEXT),
      /Create PDF Compatible File/,
    ],
    [
      'that notice in German',
      () => pdf(said('ohne PDF-Inhalt gespeichert'), { ...TEXT, page: '/PieceInfo <</Illustrator <<>>>>' }),
      /Create PDF Compatible File/,
    ],
    [
      'a password',
      () => saved((file) => file.setProtection({ userPassword: 'secret' })),
      /encrypted\. Open it/,
    ],
    ['a report', () => saved((file) => file.setCreator('Offcut')), /report that Offcut wrote/],
    ['half a file', () => pdf(PLATE).subarray(0, 300), /cut short\. Download/],
    ['half an update', () => Buffer.concat([pdf(PLATE), Buffer.from('4 0 obj\n<<')]), /cut short/],
    ['a web page', () => Buffer.from('Not found'), /does not start as a PDF/],
    ['a lost page', () => changed(pdf([PLATE, PLATE]), '5 0 R]', '9 0 R]'), /damaged: its pages/],
    ['a page tree in itself', () => changed(pdf(PLATE), '[3 0 R]', '[2 0 R]'), /damaged: its pages/],
    ['spoilt content', () => pdf(stream('not deflated', FLATE)), /damaged: no lines/],
    [
      'a form in itself',
      () => pdf('/A Do', { objects: [form('/A Do')], resources: '/XObject <</A 3 0 R>>' }),
      /contains itself/,
    ],
    ['forms that double', () => forms(40, '/A Do /A Do'), /more than [\d,]+ (entities|operators)/],
    ['an endless line', () => pdf('0 0 m 1e999 5 l 9 9 l s'), /100,000 km/],
    ['deep forms', () => forms(300, '/A Do'), /200 levels/],
    ['deep clips', () => pdf('0 0 9 9 re W n '.repeat(201)), /200 levels/],
    ['many pages', () => pdf(each(2001, () => '')), /2,000 pages/],
    ['content that unpacks without end', () => pdf(bomb()), /100 MB/],
    ['such a table', () => withTable(bomb('/W [1 1 1] /Size 9')), /100 MB/],
    ['a table without end', () => withTable(stream('', '/W [0 0 0] /Size 999999999')), /4,000,000 values/],
    ['a list without end', () => pdf(PLATE, { catalog: `/A [${'[]'.repeat(2e6)}]` }), /4,000,000 values/],
  ])('%s', async (_, file, cause) => {
    const error = await readPdf(await file()).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(/^plate\.pdf: /) });
    expect(error.message).toMatch(cause);
  });
});
