// Box generators offset their paths by half a kerf, which leaves curls, spurs and hairline gaps at corners.
import { expect, test } from 'vitest';
import { codes, curvesOf, read, shapes, svg, warningOf } from '../testing/drawings.ts';

const path = (data: string): string => `<path d="${data}"/>`;
const UP_TO_THE_CURL = 'M10 10H70V30H40C39.9 30 40 29.9 40 30';
const HOLE = '<circle cx="20" cy="20" r="3"/>';

test('keeps a curl in its contour when that is drawn as several paths', () => {
  const drawing = read(svg(path(`${UP_TO_THE_CURL}V50`) + path('M40 50H10V10')));
  expect(shapes(drawing)).toEqual(['60x40']);
  expect(drawing.parts[0].source?.paths[0].curves.filter(({ kind }) => kind === 'spline')).toHaveLength(1);
});

test('closes an outline that misses its start by a kerf, unless a gap is given', () => {
  const file = svg(path(`${UP_TO_THE_CURL}V50H10V10.2`) + HOLE);
  const drawing = read(file);
  expect(shapes(drawing)).toEqual(['60x40 with 1']);
  expect(warningOf(drawing, 'gap-closed')?.message).toContain('at most 0.25 mm');
  expect(() => read(file, { gap: 0.1 })).toThrow('open contour');
});

test('leaves a tab open, and makes no hole of two slits side by side', () => {
  const plate = '<rect width="100" height="100"/>';
  const drawing = read(svg(plate + path('M10 10H70V50H10V10.5') + path('M10 80H70M10 80.2H70')));
  expect(shapes(drawing)).toEqual(['100x100']);
  expect(codes(drawing)).toContain('open-contour');
});

test('takes a closed path with a spur as it is', () => {
  const spur = 'H70.1C70.2 10 70.2 10.1 70.2 10.1C70.2 10.1 70.2 10 70.1 10H70.2';
  expect(shapes(read(svg(path(`M10 10${spur}V50H10Z`) + HOLE)))).toEqual(['60.2x40 with 1']);
});

test('keeps the slits of a hinge up to the edge, but not a line that only touches or crosses the part', () => {
  const lines = path('M20 8V25') + path('M30 0V12') + path('M40 5V55');
  const drawing = read(svg(`<rect x="10" y="10" width="60" height="40"/>${lines}`));
  expect(curvesOf(drawing.parts[0], 'mark')).toMatchObject([{ from: [10, 40], to: [10, 25] }]);
  expect(drawing.warnings.map(({ message }) => message).join()).toContain('left out 2 open contours');
});

test('points out a crumb beside the parts', () => {
  const drawing = read(svg('<rect width="60" height="40"/><circle cx="90" cy="9" r="0.2"/>'));
  expect(codes(drawing)).toEqual(['tiny-part']);
});
