import { parseJob } from '@offcut/model';
import { expect, test } from 'vitest';
import { buildScene } from '../canvas/scene.ts';
import { snap } from './snap.ts';

const outline = [
  [-10, 0, -1],
  [10, 0],
];
const job = parseJob({
  parts: [{ id: 'dome', quantity: 1, outline }],
  stock: [{ id: 'plate', kind: 'sheet', length: 200, width: 100 }],
});
const placements = [{ part: 'dome', x: 50, y: 50, rotation: 0, mirrored: false }];
const scene = buildScene(job, [{ stock: 'plate', repeat: 1, placements }], 2);

test.each([
  ['a corner before its edges', [59, -49.5], [60, -50]],
  ['the centre of an arc', [51, -49], [50, -50]],
  ['the true arc', [56.6, -41.2], [56, -42]],
  ['nothing where the arc does not go', [56.6, -58.8], [56.6, -58.8]],
  ["the sheet's edge", [120, -99], [120, -100]],
])('snaps to %s', (_, point, [x, y]) => {
  expect(snap(scene, point, 2)).toEqual([expect.closeTo(x), expect.closeTo(y)]);
});
