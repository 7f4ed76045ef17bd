import { describe, expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { at, circle, jobWith, PLATE, polygon, ROLL, rectangle, SQUARE } from '../testing/samples.ts';
import { parseJob, parseLayout, parsePart, parseStock } from './parse.ts';

const part = (changes: object): object => ({ parts: [{ ...SQUARE, ...changes }] });
const stock = (changes: object): object => ({ stock: [{ ...PLATE, ...changes }] });
const drawn = (curve: object): object =>
  part({ source: { paths: [{ role: 'mark', closed: false, curves: [curve] }] } });
const pins = (...placements: object[]): object => ({ pinned: [{ stock: 'plate', placements }] });
const SPLINE = { kind: 'spline', degree: 2, points: polygon(0, 0, 1, 1, 2, 0), knots: [0, 0, 0, 1, 1, 1] };

describe('parseJob', () => {
  test('fills in the defaults', () => {
    expect(jobWith()).toStrictEqual({
      version: 1,
      parts: [{ ...SQUARE, holes: [], rotations: [0, 90, 180, 270], tilt: 0, mirror: false }],
      stock: [PLATE],
      spacing: 0,
      margin: 0,
    });
  });

  test('gives plain data that parses again to itself', () => {
    const job = jobWith({
      parts: [{ ...SQUARE, outline: polygon(-0, 0, 9, 0, 9, 9), priority: undefined, source: { texts: [] } }],
      stock: [
        { id: 'hide', kind: 'shape', outline: circle(90), zones: [{ quality: 1, outline: circle(5) }] },
      ],
      bundles: [{ id: 'coat', quantity: 2, pieces: [{ part: 'square', paired: true }] }],
      pinned: [{ stock: 'hide', placements: [{ part: 'square (mirrored)', x: 1, y: 2 }] }],
    });
    expect(JSON.parse(JSON.stringify(job))).toStrictEqual(job);
    expect(parseJob(job)).toStrictEqual(job);
  });

  test.each([
    [{ version: 2 }, 'version is 2. It must be 1'],
    [{ parts: [] }, 'parts is an empty list'],
    [{ stock: undefined }, 'stock is missing'],
    [{ spacing: -1 }, 'spacing is -1. It must be a number, 0 or more'],
    [{ margin: '3' }, 'margin is the text "3"'],
    [{ parts: [SQUARE, SQUARE] }, 'parts[1].id is "square", like that of parts[0]'],
    [{ stock: [PLATE, PLATE] }, 'stock[1].id is "plate"'],
    [{ stock: [PLATE, ROLL] }, "stock[1] is a roll, which must be the job's only stock"],
    [part({ quantity: undefined }), 'parts[0].quantity is missing'],
    [part({ quantity: 1.5 }), 'parts[0].quantity is 1.5. It must be a whole number'],
    [part({ quantity: 1e9 }), 'from 1 to 1,000,000'],
    [{ parts: ['a', 'b'].map((id) => ({ ...SQUARE, id, quantity: 6e5 })) }, 'parts come to 1,200,000 copies'],
    [part({ outline: polygon(0, 0, 1, 0, 1, Number.NaN) }), 'parts[0].outline[2][1] is NaN'],
    [part({ outline: polygon(0, 0, Infinity, 0, 1, 1) }), 'parts[0].outline[1][0] is Infinity'],
    [part({ outline: [...rectangle(1, 1), { x: 1 }] }), 'outline[4] is an object. It must be [x, y] or'],
    [part({ rotations: 'any' }), 'rotations is the text "any". It must be a list of at least one angle'],
    [part({ rotations: [0, null] }), 'parts[0].rotations[1] is null'],
    [stock({ kind: 'coil' }), 'stock[0].kind is the text "coil". It must be "sheet", "roll" or "shape"'],
    [stock({ width: 0 }), 'stock[0].width is 0'],
    [stock({ holes: [] }), 'stock[0] cannot have "holes". Use "kind": "shape"'],
    [{ rotations: [0] }, 'cannot have "rotations". Set it on each part'],
    [drawn({ kind: 'line', from: [0, 0] }), 'parts[0].source.paths[0].curves[0].to is missing'],
    [drawn({ ...SPLINE, knots: [0, 1] }), 'knots has 2 numbers. This spline needs 6'],
    [drawn({ ...SPLINE, weights: [1] }), 'weights has 1 numbers'],
    [
      pins(at('sqare', 0, 0)),
      'placements[0].part is "sqare", which is not in "parts". Did you mean "square"?',
    ],
    [
      pins(at('square', 0, 0), at('square', 20, 0), at('square', 40, 0)),
      'placements[2] pins more of "square"',
    ],
    [{ pinned: [{ stock: 'hide', placements: [] }] }, 'pinned[0].stock is "hide", which is not in "stock"'],
  ])('explains mistake %#', (changes, message) => {
    expect(() => jobWith(changes)).toThrow(message);
  });

  test.each([
    [{ spaceing: 2 }, 'spacing'],
    [{ Margin: 2 }, 'margin'],
    [part({ rotation: [0] }), 'rotations'],
    [part({ mirorr: true }), 'mirror'],
    [part({ min_quality: 1 }), 'minQuality'],
    [part({ prio: 1 }), 'priority'],
    [stock({ qty: 2 }), 'quantity'],
    [stock({ kind: undefined, knid: 'sheet' }), 'kind'],
    [{ stock: [{ ...ROLL, length: 500 }] }, 'maxLength'],
  ])('suggests the right key for %j', (changes, key) => {
    expect(() => jobWith(changes)).toThrow(`Did you mean "${key}"?`);
  });

  test('drops keys that are not slips', () => {
    const extras = {
      name: 'n',
      notes: 'n',
      title: 't',
      file: 'f',
      $schema: 's',
      constructor: 'c',
      material: 'm',
    };
    expect(jobWith({ ...extras, ...part(extras), ...stock(extras) })).toStrictEqual(jobWith());
  });

  test('names the document, and keeps terminal escapes out of the message', () => {
    const id = '\u001b[2J\u009b';
    const parse = (): unknown =>
      parseJob({ parts: [id, id].map((id) => ({ ...SQUARE, id })), stock: [ROLL] }, 'a.json');
    expect(parse).toThrow(InputError);
    expect(parse).toThrow('a.json: parts[1].id is "\\u001b[2J\\u009b"');
  });

  test.each([null, 3, 'job', []])('refuses %j as a document', (document) => {
    expect(() => parseJob(document)).toThrow('It must be a job');
  });
});

test('a part or a stock parses on its own', () => {
  expect(parsePart({ id: '__proto__', outline: circle(4) })).toMatchObject({ id: '__proto__', quantity: 1 });
  expect(parseStock(ROLL)).toStrictEqual(ROLL);
  expect(() => parseStock({ ...ROLL, width: -1 }, 'rack.json')).toThrow('rack.json: width is -1');
});

test('parseLayout fills in defaults, drops extras and names mistakes', () => {
  const layout = (placement: object): object => ({
    sheets: [{ stock: 'plate', length: 3, placements: [{ part: 'a', x: 1, y: 2, ...placement }] }],
    placed: 1,
    utilization: 0.5,
  });
  expect(parseLayout(layout({ z: 0 }))).toStrictEqual({
    version: 1,
    sheets: [{ stock: 'plate', repeat: 1, placements: [at('a', 1, 2)] }],
    unplaced: [],
    utilization: 0.5,
  });
  expect(() => parseLayout(layout({ y: null }))).toThrow('sheets[0].placements[0].y is null');
  expect(() => parseLayout(layout({ mirror: true }))).toThrow('Did you mean "mirrored"?');
});
