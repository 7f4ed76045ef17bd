// ACIS bodies for tests, in both spellings.
import type { Point } from '@offcut/geometry';
import { unscrambled } from '../dxf/acis/sat.ts';
import type { Tags } from './drawings.ts';

/** From its vertex to the next edge's. `curve` is in SAT's words, and absent for a straight edge. */
export interface RegionEdge {
  readonly from: Point;
  readonly curve?: string;
  /** The edge runs against its curve. */
  readonly reversed?: boolean;
}

export const straightEdges = (points: readonly Point[]): RegionEdge[] => points.map((from) => ({ from }));

/** The entities of a body with one face, a line each. */
export function regionEntities(
  loops: readonly (readonly RegionEdge[])[],
  transform = '1 0 0 0 1 0 0 0 1 0 0 0 1',
): string[] {
  const entities = [
    'body $1 $-1 $2',
    'lump $-1 $3 $0',
    `transform ${transform} no_rotate no_reflect no_shear`,
    'shell $-1 $-1 $4 $-1 $1',
    'face $-1 $6 $3 $-1 $5 forward double out',
    'plane-surface 0 0 0 0 0 1 1 0 0 forward_v I I I I',
  ];
  for (const [index, edges] of loops.entries()) {
    const loop = entities.length;
    const link = (edge: number, offset = 0): string => `$${loop + 1 + 5 * (edge % edges.length) + offset}`;
    entities.push(`loop $${index + 1 < loops.length ? loop + 1 + 5 * edges.length : -1} ${link(0)} $4`);
    for (const [at, { from, curve, reversed }] of edges.entries()) {
      entities.push(
        `coedge ${link(at + 1)} ${link(at + edges.length - 1)} $-1 ${link(at, 1)} forward $${loop} $-1`,
        `edge ${link(at, 2)} ${link(at + 1, 2)} ${link(at)} ${link(at, 4)} ${reversed ? 'reversed' : 'forward'}`,
        `vertex ${link(at, 1)} ${link(at, 3)}`,
        `point ${from.join(' ')} 0`,
        curve ?? `straight-curve ${from.join(' ')} 0 1 0 0 I I`,
      );
    }
  }
  return entities.map((entity) => entity.replace(' ', ' $-1 '));
}

export const sat = (entities: readonly string[]): string =>
  ['400 0 1 0', '6 Offcut 8 ACIS 4.0 0', '1 1e-06 1e-10', ...entities.map((entity) => `${entity} #`)].join(
    '\n',
  );

/** A REGION as DXF holds it up to R2010, with its lines broken far more often than AutoCAD breaks them. */
export function satRegion(entities: readonly string[]): Tags {
  const lines = Buffer.from(unscrambled(Buffer.from(sat(entities))))
    .toString()
    .split('\n');
  const tagsOf = (line: string): Tags =>
    (line.match(/.{1,20}/g) ?? []).flatMap((chunk, at) => [at === 0 ? 1 : 3, chunk.replaceAll('^', '^ ')]);
  return [0, 'REGION', ...lines.flatMap(tagsOf)];
}

function sabValue(word: string): Buffer {
  const tag = [10, 11, 11, 15, 16, 17][['reversed', 'forward', 'I', '{', '}', '#'].indexOf(word)];
  if (tag) return Buffer.of(tag);
  const isPointer = word.startsWith('$');
  if (!isPointer && Number.isNaN(Number(word))) {
    const parts = word.split('-');
    return Buffer.concat(
      parts.flatMap((part, at) => [
        Buffer.of(at + 1 < parts.length ? 14 : 13, part.length),
        Buffer.from(part),
      ]),
    );
  }
  const bytes = Buffer.alloc(isPointer ? 5 : 9, isPointer ? 12 : 6);
  if (isPointer) bytes.writeInt32LE(Number(word.slice(1)), 1);
  else bytes.writeDoubleLE(Number(word), 1);
  return bytes;
}

export function sab(entities: readonly string[]): Buffer {
  const words = `${entities.join(' # ')} # End-of-ASM-data`.split(' ');
  return Buffer.concat([Buffer.from('ASM BinaryFile4'), Buffer.alloc(16), ...words.map(sabValue)]);
}
