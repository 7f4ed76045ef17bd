import { expect, test } from 'vitest';
import {
  chain,
  circle,
  corners,
  dxf,
  ELL,
  flagsOf,
  line,
  loop,
  polygon,
  read,
  rectangle,
  shapes,
  svg,
  workOf,
} from '../testing/drawings.ts';

const PLATE = rectangle(0, 0, 200, 120);
const gist = (file: string) => {
  const drawing = read(file);
  return [shapes(drawing), workOf(drawing), flagsOf(drawing)];
};

test('cuts neither a bolt circle nor centre lines', () => {
  const bolts = [-40, 40].flatMap((x) => circle(x, 0, 4));
  const axes = [...line([-70, 0], [70, 0], 6, 'CENTER'), ...circle(0, 0, 40, 6, 'CENTER2')];
  expect(gist(dxf([...circle(0, 0, 60), ...bolts, ...axes]))).toEqual([['120x120 with 2'], [], []]);
});

test('takes dashed lines from edge to edge for bends, and keeps their line types', () => {
  const file = dxf([
    ...loop(corners(0, 0, 200, 120)),
    ...line([50, 0], [50, 120], 6, 'DASHED'),
    ...line([150, 0], [150, 120], 6, 'PHANTOM'),
  ]);
  expect(gist(file)).toEqual([['200x120'], ['bend', 'bend'], []]);
  expect(read(file).parts[0].source?.paths.map(({ curves }) => curves[0].lineType)).toEqual([
    undefined,
    'DASHED',
    'PHANTOM',
  ]);
});

test.each(['PHANTOM', 'DASHED'])('drops a %s bounding box', (lineType) => {
  for (const box of [loop(corners(0, 0, 60, 45), 6, lineType), rectangle(0, 0, 60, 45, 6, lineType)])
    expect(gist(dxf([...polygon(ELL), ...box]))).toEqual([['60x45'], [], []]);
});

test.each(['HIDDEN', 'DASHED'])('keeps %s edges on a part as marks', (lineType) => {
  const hidden = [...circle(40, 60, 45, 6, lineType), ...loop(corners(120, 20, 50, 50), 6, lineType)];
  expect(gist(dxf([...rectangle(-20, 0, 220, 120), ...circle(40, 60, 30), ...hidden]))).toEqual([
    ['220x120 with 1'],
    Array(5).fill('mark'),
    [],
  ]);
});

test('takes a dashed line inside a cut line for its seam', () => {
  const file = svg(
    '<rect width="150" height="100"/><rect x="8" y="8" width="134" height="84" stroke-dasharray="3 2"/>',
  );
  expect(gist(file)).toEqual([['150x100'], ['seam'], []]);
  expect(read(file).parts[0].source?.paths[1].curves[0].dashes).toEqual([3, 2]);
});

test('cuts a dashed outline that lies by itself, or is all there is', () => {
  expect(gist(dxf([...PLATE, ...loop(corners(300, 0, 50, 40), 6, 'DASHED')]))[0]).toEqual([
    '200x120',
    '50x40',
  ]);
  expect(gist(dxf([...rectangle(0, 0, 50, 40, 6, 'DASHED'), ...circle(20, 20, 5, 6, 'DASHED')]))[0]).toEqual([
    '50x40 with 1',
  ]);
});

test('takes an unbroken line just inside a dashed one for its seam', () => {
  const file = svg('<path d="M0 0H180L170 150H10Z" stroke-dasharray="3"/><path d="M8 8H172L162 142H18Z"/>');
  expect(gist(file).slice(0, 2)).toEqual([['180x150'], ['seam']]);
});

test('closes an outline that has one dashed side', () => {
  const [a, b, c, d] = corners(0, 0, 90, 60);
  expect(gist(dxf([...chain([a, b, c, d]), ...line(d, a, 6, 'DASHED')]))[0]).toEqual(['90x60']);
});

test('takes a dashed rectangle round the parts for the sheet, and offers to cut it', () => {
  const file = dxf([...rectangle(-10, -10, 400, 200, 6, 'DASHED'), ...PLATE, ...circle(300, 50, 30)]);
  expect(gist(file)).toEqual([['200x120', '60x60'], [], ['--read dashes=cut']]);
  expect(shapes(read(file, { read: { dashes: 'cut' } }))).toEqual(['400x200 with 2']);
});

test('takes a dashed outline round circles for a plate, and a dashed square round a large disc for a hole', () => {
  expect(
    gist(dxf([...rectangle(0, 0, 200, 120, 6, 'DASHED'), ...circle(30, 30, 5), ...circle(90, 30, 5)]))[0],
  ).toEqual(['200x120 with 2']);
  expect(
    gist(dxf([...PLATE, ...rectangle(20, 20, 80, 80, 6, 'DASHED', 8, 'A', 62, 1), ...circle(60, 60, 35)]))[0],
  ).toEqual(['200x120 with 1', '70x70']);
});
