import assert from 'node:assert/strict';
import {
  type Arc,
  type Box,
  boxArea,
  boxCenter,
  boxDiagonal,
  boxesMeet,
  boxLength,
  boxPolygon,
  boxWidth,
  bulgeOf,
  type Contact,
  centroid,
  clockwise,
  convexHull,
  convexPieces,
  cosSin,
  counterClockwise,
  type Degrees,
  degreesApart,
  distance,
  type Ellipse,
  type EnvelopeOptions,
  edgeArc,
  ellipsePoint,
  encloseRing,
  encloseShape,
  envelope,
  extremeAngles,
  type FitOptions,
  flattenRing,
  growBox,
  IDENTITY_POSE,
  InnerFitPolygon,
  innerFitBox,
  inscribeShape,
  intersect,
  NoFitPolygon,
  normalizeDegrees,
  offset,
  type Point,
  type Polygon,
  type Pose,
  pointAtAngle,
  pointBounds,
  polygonContains,
  posePolygon,
  poseRegion,
  poseRing,
  poser,
  poseShape,
  type Radians,
  type Region,
  type Ring,
  removeSpan,
  reverseRing,
  ringBounds,
  ringEdges,
  ringPerimeter,
  type Shape,
  type SimplifyLimits,
  type Span,
  type Spline,
  shapeArea,
  signedArea,
  simplifyOutward,
  spanAt,
  spanInBox,
  splinePoint,
  subtract,
  toDegrees,
  toRadians,
  turn,
  unite,
  uniteSpans,
  type Vertex,
  vertex,
} from 'offcut/geometry';
import { between, circle, near } from './shop.js';

const { PI } = Math;
const square = (side: number, x = 0): Region => ({
  outline: boxPolygon({ minX: x, minY: 0, maxX: x + side, maxY: side }),
  holes: [],
});
const areaOf = (regions: readonly Region[]): number =>
  regions.reduce((sum, each) => sum + shapeArea(each), 0);

// Angles are numbers: they take literals and sums, and go wherever a number goes.
const quarter: Degrees = 45 + 45;
const plain: number = toRadians(quarter);
const radians: Radians = plain * 2;
near([plain, toDegrees(radians), normalizeDegrees(-quarter), degreesApart(350, 10)], [PI / 2, 180, 270, 20]);
near(cosSin(quarter), [0, 1], 0);
near([1, 2].map(toRadians).map(toDegrees), [1, 2]);
let heading = normalizeDegrees(400);
heading += 5;
assert.equal(heading.toFixed(0), '45');

const box: Box = pointBounds([
  [0, 0],
  [4, 3],
  [1, 1, 0.5],
]);
near(
  [boxLength(box), boxWidth(box), boxArea(box), boxDiagonal(box), boxCenter(box)],
  [4, 3, 12, 5, [2, 1.5]],
);
assert.deepEqual(growBox(box, 1), { minX: -1, minY: -1, maxX: 5, maxY: 4 });
assert.deepEqual(
  [4, 4.1].map((minX) => boxesMeet(box, { ...box, minX, maxX: 9 })),
  [true, false],
);

const start: Vertex = vertex(1, 0, 1);
const arc: Arc | undefined = edgeArc(start, [-1, 0]);
assert.ok(arc);
near([bulgeOf(start), arc], [1, { center: [0, 0], radius: 1, startAngle: 0, sweep: PI }]);
near(extremeAngles({ center: [0, 0], radius: 1, startAngle: 0.1, sweep: 2 }), [PI / 2]);
near(pointAtAngle(arc.center, 2, arc.startAngle + arc.sweep / 2), [0, 2]);
assert.equal(edgeArc([0, 0], [1, 0]), undefined);

const disc: Ring = circle(10);
const washer: Shape = { outline: disc, holes: [circle(5)] };
near([signedArea(disc), ringPerimeter(disc), shapeArea(washer)], [100 * PI, 20 * PI, 75 * PI]);
near(ringBounds(disc), { minX: -10, minY: -10, maxX: 10, maxY: 10 });
near([reverseRing(disc), clockwise(disc), counterClockwise(clockwise(disc))].map(signedArea), [
  -100 * PI,
  -100 * PI,
  100 * PI,
]);
assert.deepEqual(ringEdges(disc), [
  [disc[0], disc[1]],
  [disc[1], disc[0]],
]);
between(signedArea(flattenRing(disc, 0.01)), 9.99 ** 2 * PI, 100 * PI);
between(signedArea(encloseRing(disc, 0.01)), 100 * PI, 10.01 ** 2 * PI);
between(shapeArea(encloseShape(washer, 0.01)), 75 * PI, 75.31 * PI);
between(shapeArea(inscribeShape(washer, 0.01)), 74.69 * PI, 75 * PI);

const ellipse: Ellipse = { center: [1, 1], major: [4, 0], ratio: 0.5 };
near(ellipsePoint(ellipse, 90), [1, 3]);
const spline: Spline = {
  degree: 2,
  points: [
    [0, 0],
    [1, 2],
    [2, 0],
  ],
  knots: [0, 0, 0, 1, 1, 1],
};
near(
  [spanAt(spline, 0.5), splinePoint(spline, 0.5), splinePoint({ ...spline, weights: [1, 3, 1] }, 0.5, 2)],
  [2, [1, 1], [1, 1.5]],
);

const ell: Polygon = [
  [0, 0],
  [4, 0],
  [4, 2],
  [2, 2],
  [2, 4],
  [0, 4],
];
const inside: Point = [1, 1];
near([distance(inside, [4, 5]), turn([0, 0], [1, 0], inside), centroid(ell)], [5, 1, [5 / 3, 5 / 3]]);
assert.deepEqual([polygonContains(ell, inside), polygonContains(ell, [3, 3])], [true, false]);
near(signedArea(convexHull(ell)), 14);
near(
  convexPieces({ outline: ell, holes: [] }).reduce((sum, piece) => sum + signedArea(piece), 0),
  12,
);

const pose: Pose = { x: 10, y: 0, rotation: 90, mirrored: true };
near(
  [poser(pose)([2, 1]), poser(IDENTITY_POSE)([2, 1])],
  [
    [9, -2],
    [2, 1],
  ],
);
near([signedArea(poseRing(ell, pose)), signedArea(posePolygon(ell, pose))], [-12, 12]);
near(ringBounds(poseShape(washer, pose).holes[0]), { minX: 5, maxX: 15 });
near(pointBounds(poseRegion(square(2), pose).outline), { minX: 8, minY: -2, maxX: 10, maxY: 0 });

const [left, right] = [square(10), square(10, 6)];
near(
  [unite([left, right]), intersect([left], [right]), subtract([left], [right]), offset([left], -1)].map(
    areaOf,
  ),
  [160, 40, 60, 64],
  1e-3,
);
const limits: SimplifyLimits = { slack: 0.05, maxVertices: 12 };
const simple = simplifyOutward(encloseShape({ outline: disc, holes: [] }, 0.01), limits);
between(simple.outline.length, 4, 12);
between(shapeArea(simple), 100 * PI, 110 * PI);
const grown: EnvelopeOptions = { ...limits, grow: 2 };
between(shapeArea(envelope({ outline: disc, holes: [] }, grown)), 144 * PI, 160 * PI);

const spans: Span[] = uniteSpans(
  [
    [0, 2],
    [1, 3],
    [3, 4],
  ],
  1e-9,
);
assert.deepEqual(spans, [
  [0, 3],
  [3, 4],
]);
assert.deepEqual(removeSpan([[0, 10]], [2, 5], 1e-9), [
  [0, 2],
  [5, 10],
]);
near(spanInBox(box, [-1, 1], [1, 0], 0), [1, 5]);
near(innerFitBox(box, pointBounds(square(1).outline)), { minX: 0, minY: 0, maxX: 3, maxY: 2 });

const lengthOf = (contacts: readonly Contact[]): number =>
  contacts.reduce((sum, { from, to }) => sum + distance(from, to), 0);
const noFit = new NoFitPolygon(square(10), square(2));
assert.deepEqual([noFit.contains([9.9, 0]), noFit.contains([10, 0]), noFit.size], [true, false, 1]);
near(
  [noFit.bounds, noFit.spansAlong([0, 0], [1, 0]), lengthOf(noFit.contacts())],
  [{ minX: -2, maxX: 10 }, [[-2, 10]], 48],
);
near(
  [areaOf(noFit.regions()), noFit.allPieces().map(signedArea), noFit.exposedPieces().length],
  [144, [144], 1],
  1e-3,
);
between(noFit.tolerance, 1e-12, 1e-6);
const apart: FitOptions = { gap: 1, cornerStep: 15, tolerance: 1e-9 };
near(new NoFitPolygon([square(10)], square(2), apart).spansAlong([0, 0], [1, 0]), [[-3, 11]]);
const innerFit = new InnerFitPolygon({ outline: ell, holes: [] }, square(1));
assert.deepEqual(
  [innerFit.contains([3, 1]), innerFit.contains([2, 2]), innerFit.size > 0],
  [true, false, true],
);
near(
  [innerFit.spansAlong([0, 2], [1, 0]), lengthOf(innerFit.contacts()), areaOf(innerFit.regions())],
  [[[0, 1]], 12, 5],
  1e-3,
);

// An angle is a plain number to the compiler too.
type Mutable<T> = { -readonly [Key in keyof T]: Mutable<T[Key]> };
const draft: Mutable<Pose> = { x: 0, y: 0, rotation: 0, mirrored: false };
draft.rotation += 90;
const names: Record<Degrees, string> = { 0: 'along', 90: 'across' };
const ifAcross = (angle: Degrees): 90 | undefined => (angle === 90 ? angle : undefined);
assert.deepEqual([names[draft.rotation], ifAcross(draft.rotation)], ['across', 90]);
