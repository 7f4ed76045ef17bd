// The form of stored jobs and layouts. Their geometry and limits were checked on the way in, by rules that a later
// release may tighten, so none of those is repeated here.
import * as z from 'zod';

/** Not `.readonly()`, which would freeze what it checks. */
export const list = <Item>(item: z.ZodType<Item>): z.ZodType<readonly Item[]> => z.array(item);

const number = z.number();
const text = z.string();
const flag = z.boolean();
const point: z.ZodType<readonly [number, number]> = z.tuple([number, number]);
const arcStart: z.ZodType<readonly [number, number, number]> = z.tuple([number, number, number]);
const ring = list(z.union([point, arcStart]));

const styled = z
  .object({ layer: text, color: text, colorIndex: number, lineType: text, dashes: list(number) })
  .partial();

const curve = z.discriminatedUnion('kind', [
  styled.extend({ kind: z.literal('line'), from: point, to: point }),
  styled.extend({ kind: z.literal('arc'), from: point, to: point, bulge: number }),
  styled.extend({ kind: z.literal('circle'), center: point, radius: number }),
  styled.extend({
    kind: z.literal('ellipse'),
    center: point,
    major: point,
    ratio: number,
    start: number,
    sweep: number,
  }),
  styled.extend({
    kind: z.literal('spline'),
    degree: number,
    points: list(point),
    knots: list(number),
    weights: list(number).optional(),
  }),
  styled.extend({ kind: z.literal('point'), at: point }),
]);

export const operation = z.enum(['pocket', 'groove', 'drill', 'engrave', 'bend', 'seam']);

const lightBurnPass = z.object({ type: text, settings: z.record(text, text) });

const source = z.object({
  file: text.optional(),
  lightburn: list(
    lightBurnPass.extend({ index: number, subLayers: list(lightBurnPass).optional() }),
  ).optional(),
  paths: list(
    z.object({
      role: z.enum(['outline', 'hole', 'mark']),
      operation: operation.optional(),
      depth: number.optional(),
      fill: number.optional(),
      closed: flag,
      curves: list(curve),
    }),
  ),
  texts: list(
    styled.extend({
      text,
      at: point,
      height: number,
      rotation: number,
      anchor: z.enum(['start', 'middle', 'end']).optional(),
      mirrored: flag.optional(),
    }),
  ),
});

export const shape = z.object({ outline: ring, holes: list(ring) });

export const partShape = shape.extend({ source: source.optional() });
export const stockShape = shape.extend({ zones: list(z.object({ quality: number, outline: ring })) });
export const rotations = z.union([z.literal('free'), list(number)]);

export const bundles = list(
  z.object({
    id: text,
    quantity: number,
    sameDirection: flag,
    pieces: list(z.object({ part: text, count: number })),
  }),
);

const part = partShape.extend({
  id: text,
  quantity: number,
  rotations,
  tilt: number,
  mirror: flag,
  minQuality: number.optional(),
  priority: number.optional(),
  filler: flag.optional(),
});

const item = z.object({ id: text, quantity: number.optional() });

const stock = z.discriminatedUnion('kind', [
  item.extend({ kind: z.literal('sheet'), length: number, width: number, cost: number.optional() }),
  item.extend({ kind: z.literal('roll'), width: number, maxLength: number.optional() }),
  item.extend({ kind: z.literal('shape'), ...stockShape.shape, cost: number.optional() }),
]);

const placements = list(
  z.object({
    part: text,
    x: number,
    y: number,
    rotation: number,
    mirrored: flag,
    garment: z.object({ bundle: text, number }).optional(),
  }),
);

export const job = z.object({
  version: z.literal(1),
  parts: list(part),
  stock: list(stock),
  spacing: number,
  margin: number,
  fill: flag.optional(),
  bundles: bundles.optional(),
  pinned: list(z.object({ stock: text, placements })).optional(),
});

export const layout = z.object({
  version: z.literal(1),
  sheets: list(z.object({ stock: text, repeat: number, placements })),
  unplaced: list(z.object({ part: text, quantity: number, reason: text })),
  utilization: number,
});
