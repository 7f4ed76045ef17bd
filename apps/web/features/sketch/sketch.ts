import {
  type Box,
  boxDiagonal,
  boxPolygon,
  type Point,
  pointBounds,
  type Ring,
  ringBounds,
  type Shape,
  signedArea,
} from '@offcut/geometry';
import { findClash, findSelfCrossing, Solid, type Zone } from '@offcut/model';
import { pointOf } from './ready-made.ts';

export type Role =
  { readonly role: 'outline' | 'hole' } | { readonly role: 'zone'; readonly quality: number };
export type Contour = Role & { readonly ring: Ring };

/** The outline, if there is one yet, comes first. */
export type Sketch = readonly Contour[];

/** What is being drawn. On stock a hole is a defect, and may run over the edge. */
export type Subject = 'part' | 'stock';

export interface SketchedShape extends Shape {
  readonly zones: readonly Zone[];
}

export interface SketchFault {
  readonly message: string;
  readonly at?: Point;
}

const EMPTY_PAPER: Box = { minX: 0, minY: 0, maxX: 300, maxY: 200 };
/** As a share of the outline's size: a hole that reaches no further over the outline only touches it. */
const TOUCHING = 1e-3;

export function sketchOf({ outline, holes, zones = [] }: Shape & Partial<SketchedShape>): Sketch {
  return [
    { role: 'outline', ring: outline },
    ...holes.map((ring): Contour => ({ role: 'hole', ring })),
    ...zones.map(({ quality, outline: ring }): Contour => ({ role: 'zone', quality, ring })),
  ];
}

export function shapeOf(sketch: Sketch): SketchedShape {
  return {
    outline: sketch.find(({ role }) => role === 'outline')?.ring ?? [],
    holes: sketch.flatMap(({ role, ring }) => (role === 'hole' ? [ring] : [])),
    zones: sketch.flatMap((each) =>
      each.role === 'zone' ? [{ quality: each.quality, outline: each.ring }] : [],
    ),
  };
}

export const hasOutline = (sketch: Sketch): boolean => sketch[0]?.role === 'outline';

export const boundsOf = (sketch: Sketch): Box =>
  sketch.length > 0 ? pointBounds(sketch.flatMap(({ ring }) => boxPolygon(ringBounds(ring)))) : EMPTY_PAPER;

export function contourNames(sketch: Sketch, subject: Subject): string[] {
  const counts = { hole: 0, zone: 0 };
  const nouns = { hole: subject === 'stock' ? 'Defect' : 'Hole', zone: 'Zone' };
  return sketch.map(({ role }) => (role === 'outline' ? 'Outline' : `${nouns[role]} ${++counts[role]}`));
}

/** The first reason why a sketch cannot be saved. The server has the last word. */
export function faultOf(sketch: Sketch, subject: Subject): SketchFault | undefined {
  if (!hasOutline(sketch)) return { message: 'Draw an outline first.' };
  const outline = sketch[0].ring;
  const [inside, outside] = [new Solid(outline, 'inside'), new Solid(outline, 'outside')];
  const depth = TOUCHING * boxDiagonal(ringBounds(outline));
  const names = contourNames(sketch, subject);
  for (const [index, { ring, role }] of sketch.entries()) {
    const name = role === 'outline' ? 'The outline' : names[index];
    const crossing = findSelfCrossing(ring);
    if (crossing) return { message: `${name} crosses itself. Move its points apart.`, at: crossing };
    if (Math.abs(signedArea(ring)) <= 1e-9 * boxDiagonal(ringBounds(ring)) ** 2)
      return { message: `${name} encloses nothing. Move a point, or bend an edge.`, at: pointOf(ring[0]) };
    if (role === 'outline') continue;
    const solid = new Solid(ring, 'inside');
    const stray = findClash(solid, outside, 0, depth);
    if (stray && !(subject === 'stock' && findClash(solid, inside, depth, 0)))
      return { message: `${name} is outside the outline. Move it in, or delete it.`, at: stray };
  }
  return undefined;
}
