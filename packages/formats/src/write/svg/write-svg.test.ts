import { at, circle, drawnSample, rectangle, type Sample, sample } from '@offcut/cam/testing';
import { distance, splinePoint } from '@offcut/geometry';
import { bezier } from '@offcut/geometry/curves';
import type { SplineCurve } from '@offcut/model';
import { expect, test } from 'vitest';
import type { WriteOptions } from '../output.ts';
import { written } from '../testing/written.ts';
import { beziersOf } from './beziers.ts';

const svgOf = async (laid: Sample, options?: WriteOptions): Promise<string> =>
  (await written(laid, 'nest.svg', options)).toString();
const matches = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map((match) => match[1]);

const WASHER = { id: 'washer', outline: circle(25.4), holes: [circle(12.7)] };

test('each contour is drawn once, unfilled and in cutting order', async () => {
  const svg = await svgOf(sample([WASHER], [at('washer', 50, 50), at('washer', 120, 50, 30, true)]));
  const drawn = svg.replace(/<defs>.*?<\/defs>/gs, '');
  expect(matches(drawn, /<(path|circle|use|rect)\b/g)).toEqual([
    'path',
    'circle',
    'circle',
    'circle',
    'circle',
  ]);
  expect(matches(drawn, /fill="none"[^>]* data-offcut-role="(\w+)"/g)).toEqual([
    'hole',
    'outline',
    'hole',
    'outline',
  ]);
});

test('without the sheet and labels only cuts remain, on a page that is the sheet', async () => {
  const laid = sample([WASHER], [at('washer', 127, 127)], {
    stock: [{ id: 's', kind: 'sheet', length: 508, width: 381 }],
  });
  const svg = await svgOf(laid, { sheetOutline: false, labels: false, unit: 'in' });
  expect(svg).toMatch(/width="20in" height="15in"\s+viewBox="0 0 20 15"/);
  expect(matches(svg, /<((?:path|circle|text|defs)\b.*?)(?: fill|>)/g)).toEqual([
    'circle cx="5" cy="10" r="0.5"',
    'circle cx="5" cy="10" r="1"',
  ]);
});

test('source layers and colours are kept', async () => {
  const svg = await svgOf(drawnSample());
  const layers = matches(svg, /inkscape:label="([^"]*)"/g);
  const part = ['Bend', 'Öffnung', 'Contour'];
  expect(layers).toEqual(['OFFCUT-SHEET', ...part, ...part, ...part, 'OFFCUT-LABELS']);
  expect(new Set(matches(svg, /stroke="([^"]*)" data/g))).toEqual(new Set(['#00ff00', '#0a7ff5', '#ff0000']));
});

test('a name stays text', async () => {
  const id = '"><script>&';
  const svg = await svgOf(sample([{ id, outline: rectangle(200, 50) }], [at(id, 0, 0)]));
  expect(svg).not.toContain('<script');
  expect(svg).toContain('>&quot;&gt;&lt;script&gt;&amp;</text>');
});

test('shaped stock is drawn with its holes and zones', async () => {
  const zones = [{ quality: 2, outline: circle(20, [300, 100]) }];
  const stock = [
    { id: 'hide', kind: 'shape', outline: rectangle(400, 200), holes: [circle(10, [200, 100])], zones },
  ];
  const svg = await svgOf(sample([WASHER], [at('washer', 50, 50)], { stock }));
  expect(matches(svg, /d="([^"]*)" fill="url/g)[0].match(/M/g)).toHaveLength(2);
  expect(svg).toContain('Zone of quality 2');
});

test.each([1, 2, 3])('a spline of degree %i becomes Bézier curves exactly', (degree) => {
  const inner = [0.2, 0.5, 0.9, 1.7].slice(0, 5 - degree);
  const spline: SplineCurve = {
    kind: 'spline',
    degree,
    points: [0, 9, -4, 7, 1, 5].map((y, x) => [3 * x, y]),
    knots: [...Array(degree + 1).fill(0), ...inner, ...Array(degree + 1).fill(2)],
  };
  const breaks = [0, ...inner, 2];
  const beziers = beziersOf(spline);
  expect(beziers).toHaveLength(inner.length + 1);
  beziers.forEach((controls, span) => {
    const piece = bezier([splinePoint(spline, breaks[span]), ...controls]);
    const t = 0.7 * breaks[span] + 0.3 * breaks[span + 1];
    expect(distance(splinePoint(piece, 0.3), splinePoint(spline, t))).toBeLessThan(1e-12);
  });
});
