import { buildLayout, parseJob } from '@offcut/model';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { plotOverTime, ticks } from './plot.ts';
import { comparisonWriter } from './write-comparison.ts';

function elementsOf(svg: string) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ name, text: '', ...attributes }));
  parser.on('text', (text) => {
    if (text.trim()) elements.at(-1).text += text;
  });
  parser.write(svg).close();
  return elements;
}

it('puts ticks at round numbers that cover the values', () => {
  expect(ticks(71.3, 86.2)).toEqual([70, 75, 80, 85, 90]);
  expect(ticks(0, 0.3)).toEqual([0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]);
  expect(ticks(80, 80)).toEqual([80, 81]);
});

it('plots steps to scale, and keeps the names of equal lines apart', () => {
  const series = [
    {
      name: '<a>',
      points: [
        [0, 60],
        [5, 90],
      ],
    },
    { name: 'b', points: [[0, 90]] },
    { name: 'none', points: [] },
  ];
  const elements = elementsOf(plotOverTime(series, { title: 'Use', unit: '%', seconds: 10 }));
  const at = (text: string) => elements.find((element) => element.text === text);
  const { d } = elements.find((element) => element['stroke-width']);
  expect(d).toContain(`M${at('0 s').x} ${at('60%').y}H`);
  const [, stepX, stepY] = /H([\d.]+)V([\d.]+)/.exec(d);
  expect(Number(stepX)).toBeCloseTo((Number(at('0 s').x) + Number(at('10 s').x)) / 2, 0);
  expect(stepY).toBe(at('90%').y);
  expect(at('90.00% b').y - at('90.00% <a>').y).toBeGreaterThan(12);
  expect(plotOverTime([], { title: 'Nothing' })).not.toMatch(/NaN|Infinity/);
});

it('shows every layout to one scale, and names as text', () => {
  const parts = [
    {
      id: 'a',
      quantity: 2,
      outline: [
        [0, 0],
        [10, 0],
        [0, 10],
      ],
    },
  ];
  const job = parseJob({ version: 1, parts, stock: [{ id: 'roll', kind: 'roll', width: 10 }] });
  const entry = (name: string, x: number) => {
    const placements = [0, x].map((x) => ({ part: 'a', x, y: 0, rotation: 0, mirrored: false }));
    const layout = buildLayout(job, [{ stock: 'roll', repeat: 1, placements }]);
    return { name, layout, caption: name, cells: [name], points: [[1, x]] };
  };
  const entries = [entry('<script>', 10), entry('long', 30), { name: 'c', points: [], reason: 'No <pins>.' }];
  const comparison = { title: '<b>', job, columns: ['Length'], entries, plot: { title: 'Use' } };
  const elements = elementsOf(comparisonWriter('a.SVG')(comparison));
  expect(elements.filter(({ name }) => name === 'use')).toHaveLength(4);
  const scales = elements.flatMap(({ transform }) => /^scale\(.*?\)/.exec(transform ?? '') ?? []);
  expect(scales).toEqual([scales[0], scales[0]]);
  const page = comparisonWriter('a.html')(comparison);
  expect(page).toContain('No &lt;pins&gt;.');
  expect(page).not.toContain('<script>');
  expect(() => comparisonWriter('a.dxf')).toThrow(/\.html or \.svg/);
});
