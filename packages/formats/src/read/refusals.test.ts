import { gzipSync } from 'node:zlib';
import { InputError } from '@offcut/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DRAWING_LIMITS } from './limits.ts';
import { readDrawing } from './read-drawing.ts';
import { recognizeDrawing } from './recognize.ts';
import { binaryDxf } from './testing/binary-dxf.ts';
import {
  block,
  circle,
  codes,
  corners,
  dxf,
  dxfTags,
  insert,
  loop,
  pointTags,
  read,
  shapes,
  svg,
  text,
} from './testing/drawings.ts';

const levels = <Level>(count: number, level: (index: number) => Level): Level[] =>
  Array.from({ length: count }, (_, index) => level(index));

test.each([
  ['%!PS-Adobe-3.0', 'a.ai', 'Illustrator.*PDF Compatible'],
  ['%!PS-Adobe-3.0 EPSF', 'a', 'EPS'],
  ['\x89PNG\r\n', 'a', 'PNG picture.*trace'],
  ['ISO-10303-21;', 'a', 'STEP model.*flat pattern'],
  ['\xd0\xcf', 'a.SLDPRT', 'CAD model'],
])('recognizes %j in %s', (start, name, advice) => {
  const kind = recognizeDrawing(Buffer.from(start, 'latin1'), name);
  expect(kind).toMatchObject({ format: 'foreign', advice: expect.stringMatching(advice) });
});

test.each([
  ['AC1032\0\0', 'a.dxf', 'dwg'],
  ['%PDF-1.7', 'a.svg', 'pdf'],
  ['%PDF-1.5', 'a.ai', 'pdf'],
  ['<?xml version="1.0"?><LightBurnProject>', 'a', 'lightburn'],
])('knows %j in %s by its content', (start, name, format) => {
  expect(recognizeDrawing(Buffer.from(start, 'latin1'), name)).toEqual({ format });
});

test('goes by content, not by name', () => {
  expect(recognizeDrawing(Buffer.from(svg('')), 'a.png')).toEqual({ format: 'svg' });
  expect(recognizeDrawing(Buffer.from('<html><svg/></html>'), 'a.svg')).toBeUndefined();
});

const doubling = levels(40, (n) =>
  block(`B${n}`, [...insert(`B${n + 1}`, 0, 0), ...insert(`B${n + 1}`, 1, 0)]),
);
const deep = levels(5000, (n) => block(`B${n}`, insert(`B${n + 1}`, 0, 0)));
const uses = levels(40, (n) => `<g id="g${n}"><use href="#g${n + 1}"/><use href="#g${n + 1}"/></g>`);
const laughs = levels(30, (n) => `<!ENTITY e${n + 1} "&e${n};&e${n};&e${n};">`);

test.each([
  ['an empty file', '', 'is empty'],
  ['other text', 'hello', 'neither DXF, DWG, SVG, PDF nor'],
  ['text alone', dxf(text('A', [0, 0], 5)), 'no closed contour'],
  ['a solid alone', dxf([0, '3DSOLID']), 'type "3DSOLID"'],
  ['a bad number', dxf([0, 'CIRCLE', 40, '1.#QNAN']), '"CIRCLE" has "1.#QNAN"'],
  ['a lost line', dxf(circle(0, 0, 5)).replace('0\nCIRCLE', 'CIRCLE'), 'line 27 has "CIRCLE"'],
  ['a distant entity', dxf(circle(1e200, 0, 5)), 'from the origin'],
  ['a block in itself', dxf(insert('A', 0, 0), { blocks: block('A', insert('a', 1, 1)) }), 'contains itself'],
  ['doubling blocks', dxf(insert('B0', 0, 0), { blocks: doubling.flat() }), 'more than 500,000 entities'],
  ['deep blocks', dxf(insert('B0', 0, 0), { blocks: deep.flat() }), '200 levels'],
  ['a huge array', dxf(insert('A', 0, 0, 70, 30000, 71, 30000), { blocks: block('A', []) }), 'entities'],
  ['a text of endless lines', dxf([0, 'MTEXT', 40, 1, 1, 'a\\Pb^J'.repeat(250_000)]), '500,000 entities'],
  ['a use of itself', svg('<g id="a"><use href="#a"/></g>'), 'contains itself'],
  ['doubling uses', svg(uses.join('')), 'entities'],
  ['deep groups', svg('<g>'.repeat(50_000)), '200 levels'],
  ['an entity bomb', `<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs.join('')}]>${svg('&e30;')}`, 'XML entities'],
  ['broken XML', svg('<g></a>'), 'XML breaks at line 1'],
])('refuses %s', (_, file, cause) => {
  expect(() => read(file)).toThrow(new RegExp(`^plate.dxf: .*${cause}`));
});

test('refuses a file that is too large', () => {
  expect(() => read(new Uint8Array(DRAWING_LIMITS.fileBytes + 1))).toThrow('larger than 100 MB');
});

test('opens nothing outside the file, and says so', () => {
  const entity = '<!DOCTYPE svg [<!ENTITY other SYSTEM "other.txt">]>';
  const content = '<style>@import "a.css";</style><use href="b.svg#c"/><circle r="20"/><text>&other;</text>';
  expect(codes(read(entity + svg(content)))).toEqual(Array(3).fill('external-reference'));
  const blocks = block('X', [], 70, 4, 1, 'other.dwg');
  expect(codes(read(dxf([...circle(0, 0, 5), ...insert('X', 0, 0)], { blocks })))).toEqual([
    'external-reference',
  ]);
});

const TAGS = dxfTags(
  [
    ...loop(corners(0, 0, 90, 60)),
    ...insert('HOLE', 10, 10, 50, 30, 41, 1.5),
    ...[0, 'SPLINE', 70, 1, 71, 3, ...pointTags(corners(50, 20, 25, 25))],
    ...[0, 'LWPOLYLINE', 70, 1, 10, 10, 20, 40, 42, 0.5, 10, 30, 20, 40, 42, 1],
    ...text('A1', [40, 5], 4),
  ],
  { blocks: block('HOLE', circle(0, 0, 3)) },
);
const SVG = svg(
  '<style>g *{stroke:red;fill:none}</style><defs><circle id="h" r="3"/></defs><g transform="rotate(10) scale(1 1.5)">' +
    '<path class="a" d="M0 0h90v60q-40 20-70 0a20 10 0 0 1-20-9z"/><use href="#h" x="20" y="20"/>' +
    '<rect x="40" y="9" width="20" height="9" rx="2"/><text x="9" y="50" font-size="4">A1</text></g>',
);
const FIXTURES = [
  ['text DXF', Buffer.from(`${TAGS.join('\n')}\n`)],
  ['binary DXF', binaryDxf(TAGS, 'r2000')],
  ['SVG', Buffer.from(SVG)],
] as const;

/** Undefined for a refusal. A crash is thrown on, and so is a part that no job would accept. */
function shapesOrRefusal(bytes: Uint8Array): string[] | undefined {
  try {
    return shapes(read(bytes));
  } catch (error) {
    if (error instanceof InputError && error.message.startsWith('plate.dxf: ')) return undefined;
    throw error;
  }
}

test.each(FIXTURES)('a truncated %s is refused, or read whole', (_, bytes) => {
  const whole = shapes(read(bytes));
  for (let length = 0; length < bytes.length; length++) {
    expect(shapesOrRefusal(bytes.subarray(0, length)) ?? whole).toEqual(whole);
  }
});

test.each(FIXTURES)('a corrupt %s gives valid parts or a refusal', (_, bytes) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0123456789-.e \n')));
  const damage = fc.array(fc.tuple(fc.nat(bytes.length - 1), byte), { minLength: 1, maxLength: 3 });
  const property = fc.property(damage, (changes) => {
    const corrupt = Buffer.from(bytes);
    for (const [position, value] of changes) corrupt[position] = value;
    expect(shapesOrRefusal(corrupt)).not.toEqual([]);
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});

test('reads compressed SVG, and refuses it when cut short', () => {
  const packed = gzipSync(SVG);
  expect(readDrawing(packed, 'a.svgz').parts[0].holes).toHaveLength(2);
  expect(() => readDrawing(packed.subarray(0, 99), 'a.svgz')).toThrow('compressed file is damaged');
});
