import { expect, test } from 'vitest';
import { readDrawing } from '../read-drawing.ts';
import { circle, dxf, line, rectangle } from '../testing/drawings.ts';
import { previewDrawing } from './preview-drawing.ts';

test('shows what became of each layer, colour, line type and line', () => {
  const bytes = Buffer.from(
    dxf([
      ...rectangle(0, 0, 200, 120),
      ...circle(50, 50, 3),
      ...circle(50, 50, 7),
      ...line([100, 0], [100, 120], 6, 'DASHED'),
      ...circle(150, 50, 20, 6, 'CENTER'),
      ...rectangle(10, 80, 30, 20, 8, 'POCKET_D6', 62, 1),
    ]),
  );
  const preview = previewDrawing(bytes, 'a.dxf', {}, readDrawing(bytes, 'a.dxf').warnings);
  expect(preview?.layers).toMatchObject([
    { name: '0', role: 'cut', uses: ['cut', 'cut', 'pocket', 'bend', 'ignore'] },
    { name: 'POCKET_D6', role: 'mark', operation: 'pocket', depth: 6 },
  ]);
  expect(preview?.pens.map(({ by, name, role, operation }) => `${by} ${name} ${operation ?? role}`)).toEqual([
    'color #000000 cut',
    'color #ff0000 pocket',
    'lineType DASHED bend',
    'lineType CENTER ignore',
  ]);
});
