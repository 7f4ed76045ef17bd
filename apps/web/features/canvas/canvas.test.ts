import { box, partFrom, through } from '@offcut/cam/testing';
import { boxesMeet, boxPolygon, IDENTITY_POSE } from '@offcut/geometry';
import { parseJob } from '@offcut/model';
import { expect, test } from 'vitest';
import { fitCamera, toScene, toScreen, zoomCamera } from './camera.ts';
import { findMoves, underway } from './glide.ts';
import { dashesOnScreen, partArt } from './part-art.ts';
import { labelSpot, partHolds } from './part-spots.ts';
import { ringPath } from './path-data.ts';
import { buildScene, findPiece, nearestPanel } from './scene.ts';

const circle = (radius, x = 0) => [
  [x - radius, 0, 1],
  [x + radius, 0, 1],
];
const job = parseJob({
  parts: [
    { id: 'ring', quantity: 9, outline: circle(20, 100), holes: [circle(12, 100)], mirror: true },
    { id: 'disc', quantity: 9, outline: circle(5) },
  ],
  stock: [{ id: 'plate', kind: 'sheet', length: 200, width: 100 }],
});
const at = (part, x, y, rest = {}) => ({ part, x, y, rotation: 0, mirrored: false, ...rest });
const sceneOf = (...sheets) =>
  buildScene(
    job,
    sheets.map((placements) => ({ stock: 'plate', repeat: 1, placements })),
    2,
  );

test('a pocket is shaded over its part, not taken out of it, and dashes show at any size', () => {
  const fill = { operation: 'engrave', fill: 1 };
  const { body, areas, lines } = partArt(
    partFrom('door', [
      box([0, 0, 90, 90], { role: 'outline' }),
      box([10, 10, 20, 20], { operation: 'pocket' }),
      box([40, 40, 20, 20], fill),
      box([45, 45, 10, 10], fill),
      through(
        [
          [70, 0],
          [70, 90],
        ],
        { operation: 'bend' },
        { lineType: 'DASHED', dashes: [3, 1] },
      ),
    ]),
  );
  expect([body, ...areas.map(({ data }) => data)].map((data) => data.match(/Z/g).length)).toEqual([1, 1, 2]);
  expect(lines.map(({ dashes }) => dashes)).toEqual([undefined, [3, 1]]);
  expect([dashesOnScreen([3, 1], 0.1), dashesOnScreen([3, 1], 10)]).toEqual([
    [6, 4],
    [30, 10],
  ]);
});

test('arcs stay arcs, in pieces well below a half turn', () => {
  expect(ringPath(circle(5))).toBe('M-5 0A5 5 0 0 1 0 -5A5 5 0 0 1 5 0A5 5 0 0 1 0 5A5 5 0 0 1 -5 0Z');
});

test('sheets lie apart, in a grid that suits the view', () => {
  const scene = sceneOf([], [], [], []);
  const boxes = scene.panels.map(({ box }) => box);
  expect(new Set(boxes.map(({ minX }) => minX)).size).toBe(2);
  expect(boxes.flatMap((a) => boxes.filter((b) => a !== b && boxesMeet(a, b)))).toEqual([]);
  expect(nearestPanel(scene, [1000, -1000]).index).toBe(3);
});

test('the pointer finds the part in a hole, and nothing in the gap round it', () => {
  const scene = sceneOf([at('disc', 50, 50), at('ring', 50, 150, { rotation: 90, mirrored: true })]);
  const found = [0, 9, 16].map((dx) => findPiece(scene, [50 + dx, -50])?.part.id);
  expect(found).toEqual(['disc', undefined, 'ring']);
});

test('zooming keeps the point under the pointer', () => {
  const camera = fitCamera(sceneOf([]).box, { width: 800, height: 600 }, { side: 0, top: 0, bottom: 0 });
  expect(toScreen(camera, [0, 0])).toEqual([0, 100]);
  expect(toScene(zoomCamera(camera, 4, [200, 300]), [200, 300])).toEqual(toScene(camera, [200, 300]));
});

test('only what has moved glides, from the nearest place, turning about its middle', () => {
  const before = sceneOf([at('disc', 10, 10), at('disc', 90, 10), at('disc', 150, 10), at('ring', -50, 50)]);
  const after = sceneOf([
    at('disc', 140, 10),
    at('disc', 10, 10),
    at('disc', 80, 10),
    at('ring', 150, 50, { rotation: 180 }),
  ]);
  const moves = findMoves(before.pieces, after.pieces);
  expect(moves.map(({ from, to }) => [from.index, to.index])).toEqual([
    [1, 2],
    [2, 0],
    [3, 3],
  ]);
  expect(underway(moves[2], 0.3).box.minX).toBeCloseTo(30);
});

test('a label or a pin finds the material of a slender frame', () => {
  const square = (half) => boxPolygon({ minX: -half, minY: -half, maxX: half, maxY: half });
  const frame = { outline: square(500), holes: [square(480)] };
  const { at, room } = labelSpot(frame);
  expect(partHolds(frame, IDENTITY_POSE, at)).toBe(true);
  expect(room).toBeGreaterThan(5);
});
