import { expect, test } from 'vitest';
import { readSketch } from '../read-sketch.ts';
import { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';
import { block, circle, dxf, insert, layer, type Sections, type Tags } from '../testing/drawings.ts';

const figuresOf = (entities: Tags, sections?: Sections): readonly Figure[] =>
  readSketch(Buffer.from(dxf(entities, sections)), {}, new Report('plate.dxf')).figures;

const lineType = (name: string, ...lengths: number[]): Tags =>
  [0, 'LTYPE', 2, name].concat(lengths.flatMap((length) => [49, length]));

test.each<[string, Tags, string | undefined, number[] | undefined]>([
  ['Mine', lineType('MINE', 5, -2, 0, -1), 'MINE', [5, 2, 0, 1]],
  ['Mine', lineType('Mine', -1, 3, 2, -4), 'MINE', [5, 5]],
  ['Dashed', lineType('Dashed', 5), undefined, undefined],
  ['Dashed', lineType('Dashed'), 'DASHED', undefined],
  ['ACAD_ISO04W100', [], 'ACAD_ISO04W100', undefined],
  ['Hidden2', [], 'HIDDEN2', undefined],
  ['SLD-Solid', lineType('SLD-Solid'), undefined, undefined],
  ['Unheard of', [], undefined, undefined],
])('the line type %s with the table %j', (name, layers, broken, dashes) => {
  const [curve] = figuresOf(circle(0, 0, 5, 6, name), { layers })[0].curves;
  expect([curve.lineType, curve.dashes]).toEqual([broken, dashes]);
});

test('dashes come from the layer or the insert, and grow with the unit and both scales', () => {
  const figures = figuresOf([...circle(0, 0, 5, 8, 'A', 48, 0.5), ...insert('B', 0, 0, 6, 'D', 41, 3)], {
    header: [9, '$INSUNITS', 70, 5, 9, '$LTSCALE', 40, 4],
    layers: [...lineType('D', 2, -1), ...layer('A', 6, 'D')],
    blocks: block('B', circle(0, 0, 5, 6, 'ByBlock')),
  });
  expect(figures.map(({ curves }) => curves[0].dashes)).toEqual([
    [40, 20],
    [80, 40],
  ]);
});

test('the boundaries of a solid hatch share one fill, and those of a pattern have none', () => {
  const ring = (radius: number): Tags => [92, 1, 93, 1, 72, 2, 40, radius, 50, 0, 51, 360];
  const hatch = (solid: number): Tags => [0, 'HATCH', 70, solid, 91, 2, ...ring(9), ...ring(4), 75, 0];
  const [outer, inner, pattern] = figuresOf([...hatch(1), ...hatch(0)]);
  expect(outer).toMatchObject({ standby: 'hatch', closed: true, fill: { nonzero: false } });
  expect(inner.fill).toBe(outer.fill);
  expect([pattern.standby, pattern.fill]).toEqual(['hatch', undefined]);
});

test('each copy of a block is a cluster', () => {
  const blocks = [
    ...block('Dot', circle(0, 0, 1)),
    ...block('I', [...circle(0, 9, 2), ...insert('Dot', 0, 0)]),
  ];
  const [stem, dot, next, , loose] = figuresOf([...insert('I', 0, 0, 70, 2, 44, 20), ...circle(0, 0, 50)], {
    blocks,
  });
  expect(dot.cluster?.outer).toBe(stem.cluster);
  expect(next.cluster).not.toBe(stem.cluster);
  expect([stem.cluster, loose.cluster]).toEqual([{}, undefined]);
});
