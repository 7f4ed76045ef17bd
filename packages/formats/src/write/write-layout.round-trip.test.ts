import { planCuts } from '@offcut/cam';
import {
  at,
  circle,
  DRAWN,
  drawnSample,
  rectangle,
  repeated,
  type Sample,
  sample,
} from '@offcut/cam/testing';
import { type Point, ringBounds } from '@offcut/geometry';
import { approximateCurve, curvePoint, distanceToEdge } from '@offcut/geometry/curves';
import { type Curve, netArea, type Part, type SourcePath } from '@offcut/model';
import { describe, expect, test } from 'vitest';
import { openDrawing } from '../read/open-drawing.ts';
import { readDrawing } from '../read/read-drawing.ts';
import type { WriteOptions } from './output.ts';
import { written } from './testing/written.ts';

const TILE = { id: 'Плитка & <1>', outline: rectangle(80, 60), holes: [circle(20, [30, 30])] };

/** Each copy's holes and area, in a fixed order. */
const copiesOf = (parts: readonly Part[]): [holes: number, area: number][] =>
  parts
    .flatMap((part) =>
      Array.from({ length: part.quantity }, (): [number, number] => [part.holes.length, netArea(part)]),
    )
    .sort((a, b) => a[1] - b[1]);

function expectSameCopies(read: readonly Part[], wanted: readonly Part[]): void {
  expect(copiesOf(read)).toEqual(
    copiesOf(wanted).map(([holes, area]) => [holes, expect.closeTo(area, -0.5)]),
  );
}

const curvesOf = (paths: readonly SourcePath[]): Curve[] =>
  paths.flatMap(({ role, curves }) => (role === 'mark' ? [] : curves));

describe.each<[string, WriteOptions]>([
  ['nest.dxf', {}],
  ['nest.dxf', { unit: 'in' }],
  ['nest.dxf', { dxfVersion: 'r12' }],
  ['nest.dxf', { dxfVersion: 'r12', unit: 'ft' }],
  ['nest.svg', {}],
  ['nest.svg', { unit: 'm', sheetOutline: false, labels: false }],
  ['nest.lbrn2', {}],
  ['nest.lbrn', { labels: false }],
])('%s with %j reads back', (name, options) => {
  const readBack = async (laid: Sample): Promise<Part[]> =>
    readDrawing(await openDrawing(await written(laid, name, options), name), name).parts;

  test('turned and mirrored copies of every kind of curve', async () => {
    const laid = drawnSample();
    expectSameCopies(await readBack(laid), laid.job.parts);
  });

  test('a mirrored part within 0.005 mm', async () => {
    const laid = sample([DRAWN], [at('lever', 400, 200, 37, true)]);
    const [part] = await readBack(laid);
    const placed = planCuts(laid.job, laid.layout.sheets[0]).cuts;
    // A drawing's origin is its own, so the two are lined up by the round hole.
    const [from, to] = [part.source?.paths ?? [], placed].map(
      (paths) => curvesOf(paths).flatMap((curve) => (curve.kind === 'circle' ? [curve.center] : []))[0],
    );
    const edges = curvesOf(part.source?.paths ?? []).flatMap((curve) => approximateCurve(curve, 1e-4));
    const points = curvesOf(placed).flatMap((curve) =>
      [0, 0.2, 0.45, 0.7, 0.9].map((share) => curvePoint(curve, share)),
    );
    const errors = points.map(([x, y]) => {
      const point: Point = [x + from[0] - to[0], y + from[1] - to[1]];
      return Math.min(...edges.map((edge) => distanceToEdge(point, edge)));
    });
    expect(Math.max(...errors)).toBeLessThan(0.005);
  });

  test('marks, texts, layers and colours', async () => {
    const [{ id, source }] = await readBack(sample([DRAWN], [at('lever', 400, 200, 0, true)]));
    const looks = source?.paths.flatMap(({ role, curves }) =>
      curves.map(({ layer, color }) => `${role} ${layer} ${color}`),
    );
    // LightBurn has only the colours of its own palette.
    const isProject = name.includes('.lbrn');
    const drill = isProject ? '#00a0ff' : options.dxfVersion === 'r12' ? '#007fff' : '#0a7ff5';
    expect(id).toBe('lever');
    expect(new Set(looks)).toEqual(
      new Set([
        'outline Contour #ff0000',
        `hole Öffnung ${drill}`,
        `mark Bend ${isProject ? '#00e000' : '#00ff00'}`,
      ]),
    );
    expect(source?.paths.filter(({ role }) => role === 'mark')).toHaveLength(3);
    expect(source?.texts).toMatchObject([
      { text: 'Größe 7', mirrored: true, layer: 'Bend', height: expect.closeTo(5, 0) },
    ]);
  });

  test('copies that touch each other, the edge and the hole that they lie in', async () => {
    const placements = [at(TILE.id, 0, 0), at(TILE.id, 80, 0), at(TILE.id, 80, 120, 180), at('plug', 30, 30)];
    const laid = sample([TILE, { id: 'plug', outline: circle(20) }], placements);
    const parts = await readBack(laid);
    expectSameCopies(parts, laid.job.parts);
    expect(parts.map(({ id }) => id).sort()).toEqual(['plug', TILE.id]);
  });

  test('common-line cuts with their ids, and without the waste that they enclose', async () => {
    const placements = [
      at('bar', 0, 0),
      at('bar', 120, 0, 90),
      at('bar', 120, 120, 180),
      at('bar', 0, 120, 270),
      at(TILE.id, 120, 30),
    ];
    const laid = sample([{ id: 'bar', outline: rectangle(90, 30) }, TILE], placements);
    const { parts } = readDrawing(
      await openDrawing(await written(laid, name, { ...options, commonLine: true }), name),
      name,
    );
    expectSameCopies(parts, laid.job.parts);
    expect(parts.map(({ id }) => id).sort()).toEqual(['bar', TILE.id]);
  });

  test('several hides, without their outlines, holes and zones', async () => {
    const zones = [{ quality: 1, outline: circle(15, [-100, 0]) }];
    const stock = [{ id: 'hide', kind: 'shape', outline: circle(200), holes: [circle(9, [0, -100])], zones }];
    const [part, ...others] = await readBack(
      repeated(sample([TILE], [at(TILE.id, 0, 0)], { stock }), [5, 1, 1]),
    );
    const { minX, maxX } = ringBounds(part.outline);
    expect([part.quantity, others.length, maxX - minX]).toEqual([3, 0, expect.closeTo(80, 4)]);
  });
});
