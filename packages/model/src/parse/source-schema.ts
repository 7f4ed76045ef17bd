import * as z from 'zod';
import type { Curve, PartSource } from '../source.ts';
import { LIGHTBURN_NAME, OPERATIONS } from '../source.ts';
import {
  byKind,
  finite,
  flag,
  list,
  nonNegative,
  point,
  positive,
  record,
  text,
  wholeNumber,
} from './fields.ts';

const COLOR = 'a colour such as "#ff0000"';
const CURVE = 'a curve with a kind';

const style = {
  layer: text.optional(),
  color: z
    .string(COLOR)
    .regex(/^#[0-9a-f]{6}$/i, COLOR)
    .optional(),
  colorIndex: wholeNumber(1, 255).optional(),
  lineType: text.optional(),
  dashes: list(nonNegative, 'a list of lengths').optional(),
};

const spline = record(
  {
    kind: z.literal('spline'),
    degree: wholeNumber(1, 64),
    points: list(point, 'a list of at least two control points', 2),
    knots: list(finite, 'a list of numbers'),
    weights: list(positive, 'a list of numbers').optional(),
    ...style,
  },
  CURVE,
).superRefine(({ degree, points, knots, weights }, context) => {
  const refuse = (key: string, message: string): void =>
    context.addIssue({ code: 'custom', path: [key], message });
  const needed = points.length + degree + 1;
  if (points.length <= degree) refuse('points', `are too few. Degree ${degree} needs ${degree + 1} or more.`);
  if (knots.length !== needed) refuse('knots', `has ${knots.length} numbers. This spline needs ${needed}.`);
  if (knots.some((knot, index) => knot < knots[index - 1])) refuse('knots', 'go down. List them in order.');
  if (weights && weights.length !== points.length) {
    refuse('weights', `has ${weights.length} numbers. Give one for each of the ${points.length} points.`);
  }
});

const curve = byKind<Curve>(
  {
    line: record({ kind: z.literal('line'), from: point, to: point, ...style }, CURVE),
    arc: record({ kind: z.literal('arc'), from: point, to: point, bulge: finite, ...style }, CURVE),
    circle: record({ kind: z.literal('circle'), center: point, radius: positive, ...style }, CURVE),
    ellipse: record(
      {
        kind: z.literal('ellipse'),
        center: point,
        major: point,
        ratio: positive.max(1 + 1e-9, 'at most 1: the minor axis over the major'),
        start: finite,
        sweep: finite,
        ...style,
      },
      CURVE,
    ),
    spline,
    point: record({ kind: z.literal('point'), at: point, ...style }, CURVE),
  },
  CURVE,
);

const path = record(
  {
    role: z.enum(['outline', 'hole', 'mark'], '"outline", "hole" or "mark"'),
    operation: z.enum(OPERATIONS, `one of ${OPERATIONS.map((name) => `"${name}"`).join(', ')}`).optional(),
    depth: nonNegative.optional(),
    fill: wholeNumber(1, 1e9).optional(),
    closed: flag,
    curves: list(curve, 'a list of at least one curve', 1),
  },
  'a path with a role and curves',
);

const label = record(
  {
    text,
    at: point,
    height: nonNegative,
    rotation: finite.default(0),
    anchor: z.enum(['start', 'middle', 'end'], '"start", "middle" or "end"').optional(),
    mirrored: flag.optional(),
    ...style,
  },
  'an object with text, at and height',
);

const pass = {
  type: text,
  settings: z.record(
    z.string().regex(LIGHTBURN_NAME),
    text,
    'an object of texts, with names such as "maxPower"',
  ),
};

const lightBurnLayer = record(
  {
    index: wholeNumber(0, 29),
    ...pass,
    subLayers: list(record(pass, 'an object with type and settings'), 'a list of sub-layers').optional(),
  },
  'an object with index, type and settings',
);

export const sourceSchema: z.ZodType<PartSource> = record(
  {
    file: text.optional(),
    paths: list(path, 'a list of paths').default(() => []),
    texts: list(label, 'a list of texts').default(() => []),
    lightburn: list(lightBurnLayer, 'a list of layers').optional(),
  },
  'an object with paths and texts',
);
