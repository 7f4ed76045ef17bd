import assert from 'node:assert/strict';
import {
  ANGLE_TOLERANCE,
  type ArcCurve,
  type Bundle,
  buildLayout,
  byId,
  type CircleCurve,
  type Clash,
  type Curve,
  clashFinder,
  compareLayouts,
  coordinates,
  type EllipseCurve,
  type Fault,
  type FaultCode,
  figure,
  findClash,
  findSelfCrossing,
  InputError,
  type Job,
  jobTolerance,
  type Layout,
  type LineCurve,
  lastSheetLength,
  listedAnglesAt,
  MAX_COPIES,
  type Measures,
  measureLayout,
  memoize,
  netArea,
  type Part,
  type PartSource,
  type PinnedSheet,
  type Placement,
  type PointCurve,
  parseJob,
  parseLayout,
  parsePart,
  parseStock,
  partOf,
  placedCounts,
  poseCurve,
  posedBounds,
  poseSource,
  poseText,
  quote,
  type RollStock,
  type ShapeStock,
  type Sheet,
  type SheetStock,
  Solid,
  type SourcePath,
  type SourceText,
  type SplineCurve,
  type Stock,
  type Style,
  settleFill,
  stockArea,
  stockBounds,
  stockCost,
  stockOf,
  trimmedUtilization,
  type Unplaced,
  usedLength,
  type Verdict,
  verifyLayout,
  type Warning,
  withPins,
  type Zone,
} from 'offcut/model';
import { at, between, circle, job, near, plate, rectangle, sheet, tile } from './shop.js';

const washer: Part = parsePart({ id: 'washer', outline: circle(10), holes: [circle(5)] });
near(washer, { quantity: 1, rotations: [0, 90, 180, 270], tilt: 0, mirror: false });
near(netArea(washer), 75 * Math.PI);
assert.deepEqual(parseJob(JSON.parse(JSON.stringify(job))), job);
assert.throws(
  () => parseJob({ ...job, parts: [{ ...tile, quantity: MAX_COPIES + 1 }] }, 'big.json'),
  (error) =>
    error instanceof InputError &&
    error.name === 'InputError' &&
    /^big\.json: .*quantity/.test(error.message),
);
class RefusedOrder extends InputError {}
assert.equal(new RefusedOrder('No customer.', { cause: 1 }).message, 'No customer.');
const warning: Warning = {
  code: 'of-my-own',
  message: `${quote('a\u001b')} at ${coordinates(1, 0.1 + 0.2)}`,
};
assert.equal(warning.message, String.raw`"a\u001b" at (1, 0.3)`);
assert.equal(figure(0.1 + 0.2), '0.3');

const zone: Zone = { quality: 1, outline: rectangle(10, 10) };
const hide: ShapeStock = {
  id: 'hide',
  kind: 'shape',
  outline: rectangle(300, 200),
  holes: [rectangle(10, 10, 50, 50)],
  zones: [zone],
};
const roll: RollStock = { id: 'roll', kind: 'roll', width: 50, maxLength: 500 };
const board: SheetStock = { id: 'board', kind: 'sheet', length: 20, width: 10 };
function sizeOf(stock: Stock): number {
  switch (stock.kind) {
    case 'sheet':
      return stockArea(stock);
    case 'shape':
      return stockCost(stock);
    case 'roll':
      return stock.width;
    default:
      return stock satisfies never;
  }
}
near(
  [board, hide, roll].map((stock) => sizeOf(parseStock(stock))),
  [200, 59_900, 50],
);
near(stockBounds(hide), { minX: 0, minY: 0, maxX: 300, maxY: 200 });
near(jobTolerance(job), 1e-4, 1e-12);
assert.deepEqual(
  [partOf(job, 'tile'), stockOf(job, 'plate'), byId(job.parts).get('tile')],
  [tile, plate, tile],
);

const layout: Layout = buildLayout(job, [sheet]);
assert.deepEqual(parseLayout(JSON.parse(JSON.stringify(layout))), {
  version: 1,
  sheets: [sheet],
  unplaced: [],
  utilization: 0.25,
});
const measures: Measures = measureLayout(job, layout);
near(measures, {
  utilization: 0.25,
  length: 0,
  sheets: 1,
  material: 0.5,
  patterns: 1,
  cost: 30,
  placed: 2,
  unplaced: 0,
  partArea: 1e4,
  stockArea: 4e4,
});
near(
  [usedLength(job, sheet), lastSheetLength(job, layout), trimmedUtilization(job, layout)],
  [200, 200, 0.5],
);
assert.deepEqual([...placedCounts([{ ...sheet, repeat: 2 }])], [['tile', 4]]);

const layoutOf = (...placements: Placement[]): Layout =>
  buildLayout(job, [{ ...sheet, placements }], () => 'no room');
const [stacked, short] = [layoutOf(at('tile', 0, 0), at('tile', 0, 50)), layoutOf(at('tile', 0, 0))];
const missing: Unplaced = { part: 'tile', quantity: 1, reason: 'no room' };
assert.deepEqual(short.unplaced, [missing]);
assert.deepEqual(
  [short, layout, stacked].sort((a, b) => compareLayouts(job, a, b)),
  [stacked, layout, short],
);
assert.equal(compareLayouts(job, layout, layout), 0);
assert.equal(
  settleFill({ ...job, fill: true, parts: [{ ...tile, quantity: 1 }] }, layout).parts[0].quantity,
  2,
);

// The list of codes may grow, so a program names those that it knows.
const CODES: FaultCode[] = [
  'unknown-part',
  'unknown-stock',
  'position',
  'repeat',
  'angle',
  'mirror',
  'overlap',
  'spacing',
  'margin',
  'max-length',
  'zone',
  'count',
  'stock-quantity',
  'utilization',
  'pin',
  'bundle',
];
const codesOf = ({ faults }: Verdict): FaultCode[] =>
  CODES.filter((known) => faults.some(({ code }: Fault) => code === known));
assert.deepEqual(verifyLayout(job, layout), { valid: true, faults: [] });
assert.deepEqual(codesOf(verifyLayout(job, layoutOf(at('tile', 0, 0), at('tile', 150, 50, 180)))), [
  'angle',
  'overlap',
]);
const bundle: Bundle = { id: 'pair', quantity: 1, pieces: [{ part: 'tile', count: 2 }], sameDirection: true };
const bundled: Job = { ...job, bundles: [bundle], spacing: 1 };
assert.deepEqual(codesOf(verifyLayout(bundled, layout)), ['spacing', 'bundle']);
const edited: Sheet = { ...sheet, placements: sheet.placements.slice(1) };
const clashes: Clash[] = clashFinder(job, edited)(at('tile', 50, 0));
near(clashes, [{ code: 'overlap', other: 0 }]);
const pinned: PinnedSheet = { stock: 'plate', placements: [at('tile', 100, 0)] };
assert.deepEqual(withPins(job, layout, new Set([layout.sheets[0].placements[1]]), '--pin').job.pinned, [
  pinned,
]);

between(ANGLE_TOLERANCE, 1e-9, 1e-3);
const rotation: number = 92;
assert.deepEqual(
  [listedAnglesAt({ ...tile, tilt: 3 }, rotation), listedAnglesAt(tile, rotation)],
  [[90], []],
);
assert.equal(listedAnglesAt({ ...tile, rotations: 'free' }, rotation), undefined);

const turned = { x: 10, y: 0, rotation: 90, mirrored: false };
near(posedBounds(tile.outline, turned), { minX: -40, minY: 0, maxX: 10, maxY: 100 });
near(
  findSelfCrossing([
    [0, 0],
    [2, 2],
    [2, 0],
    [0, 2],
  ]),
  [1, 1],
);
const [disc, other] = [0, 21].map((x) => new Solid(circle(10), 'inside', { ...turned, x }));
assert.deepEqual(
  [disc.holds(0, 0, 9), disc.holds(0, 0, 11), findClash(disc, other, 0.5, 1e-6)],
  [true, false, undefined],
);
near(findClash(disc, other, 2, 1e-6), [10.5, 0], 5);

const style: Style = { layer: 'CUT', color: '#ff0000', colorIndex: 1 };
const line: LineCurve = { kind: 'line', from: [1, 0], to: [2, 0], ...style };
const arc: ArcCurve = { kind: 'arc', from: [1, 0], to: [2, 0], bulge: 1 };
const round: CircleCurve = { kind: 'circle', center: [1, 0], radius: 2 };
const oval: EllipseCurve = {
  kind: 'ellipse',
  center: [1, 0],
  major: [2, 0],
  ratio: 0.5,
  start: 0,
  sweep: 360,
};
const spline: SplineCurve = {
  kind: 'spline',
  degree: 1,
  points: [
    [1, 0],
    [2, 0],
  ],
  knots: [0, 0, 1, 1],
};
const dot: PointCurve = { kind: 'point', at: [1, 0] };
function anchorOf(curve: Curve): readonly [number, number] {
  switch (curve.kind) {
    case 'line':
    case 'arc':
      return curve.from;
    case 'circle':
    case 'ellipse':
      return curve.center;
    case 'spline':
      return curve.points[0];
    case 'point':
      return curve.at;
    default:
      return curve satisfies never;
  }
}
const path: SourcePath = { role: 'mark', closed: false, curves: [line, arc, round, oval, spline, dot] };
const text: SourceText = { text: 'A', at: [1, 0], height: 5, rotation: 10, anchor: 'middle' };
const source: PartSource = poseSource({ file: 'a.dxf', paths: [path], texts: [text] }, turned);
near(
  source.paths[0].curves.map(anchorOf),
  path.curves.map(() => [10, 1]),
);
near([source.file, source.paths[0].curves[0]], ['a.dxf', style]);
near(poseCurve(arc, { ...turned, mirrored: true }), { from: [10, -1], to: [10, -2], bulge: -1 });
near(poseText(text, turned), { text: 'A', at: [10, 1], rotation: 100, anchor: 'middle' });

let calls = 0;
const countOf = memoize((part: Part) => part.quantity + calls++);
assert.deepEqual([countOf(tile), countOf(tile), calls], [2, 2, 1]);
