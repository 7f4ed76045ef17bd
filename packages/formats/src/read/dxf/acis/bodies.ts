// The boundaries of a flat ACIS body. A body has lumps, a lump shells, a shell faces, and a face loops of coedges.
// A coedge is one face's use of an edge, so an edge with two lies between faces.

import { reverseCurves } from '@offcut/geometry/curves';
import { bufferOf } from '../../../encoding/buffer-of.ts';
import { type Allowance, DRAWING_LIMITS } from '../../limits.ts';
import type { Report } from '../../report.ts';
import type { DxfDocument } from '../document.ts';
import type { DxfRecord, Vector } from '../record.ts';
import { loopShapes, type Shape } from '../shapes.ts';
import {
  cross,
  direction,
  type Frame,
  leaves,
  minus,
  position,
  slopes,
  times,
  unit,
  WORLD,
  within,
} from '../space.ts';
import { edgeCurves, vectorAt } from './edges.ts';
import { type AcisEntity, AcisModel, isA } from './model.ts';
import { readSab, SAB_SIGNATURE } from './sab.ts';
import { readSat, satOf } from './sat.ts';

export const BODY_TYPES = /^(REGION|BODY|\w*SURFACE)$/;

interface Body {
  readonly model: AcisModel;
  readonly frame: Frame;
  /** Three points that span its plane. */
  readonly plane: readonly Vector[];
  /** The coedges that have a face on one side only. */
  readonly loops: readonly (readonly AcisEntity[])[];
}

type Fault = 'damaged' | 'not-flat';

/** A transform's numbers end with three axes, an origin and a scale. */
function frameOf(transform?: AcisEntity): Frame {
  if (!transform) return WORLD;
  const numbers = transform.data.filter((datum) => typeof datum === 'number').slice(-13);
  const [x, y, z] = [0, 3, 6].map((at) => times(vectorAt(numbers, at), numbers[12]));
  return [x, y, z, vectorAt(numbers, 9)];
}

function planeOf({ data }: AcisEntity): Vector[] {
  const [root, normal] = [vectorAt(data, 0), unit(vectorAt(data, 3))];
  const across = unit(cross(normal, Math.abs(normal[0]) < 0.7 ? WORLD[0] : WORLD[1]));
  return [root, minus(root, across), minus(root, cross(normal, across))];
}

/** A coedge's first pointer to a coedge is to the next in its loop. */
function coedgesOf(loop: AcisEntity, model: AcisModel, seen: Set<AcisEntity>): AcisEntity[] {
  const coedges: AcisEntity[] = [];
  for (
    let [next] = model.linked(loop, 'coedge');
    next && !seen.has(next);
    [next] = model.linked(next, 'coedge')
  ) {
    seen.add(next);
    coedges.push(next);
  }
  return coedges;
}

function bodyOf(body: AcisEntity, model: AcisModel, seen: Set<AcisEntity>): Body | Fault {
  const reached = [body];
  for (const entity of reached) {
    for (const next of ['lump', 'shell', 'subshell', 'face', 'loop'].flatMap((base) =>
      model.linked(entity, base),
    )) {
      if (!seen.has(next)) reached.push(next);
      seen.add(next);
    }
  }
  const surfaces = reached.flatMap((entity) => (isA(entity, 'face') ? model.linked(entity, 'surface') : []));
  if (surfaces.length === 0) return 'damaged';
  if (surfaces.some(({ type }) => type !== 'plane-surface')) return 'not-flat';
  const [plane, normal] = [planeOf(surfaces[0]), unit(vectorAt(surfaces[0].data, 3))];
  if (surfaces.some((surface) => leaves(planeOf(surface), normal))) return 'not-flat';
  const loops = reached.flatMap((entity) => (isA(entity, 'loop') ? [coedgesOf(entity, model, seen)] : []));
  const uses = new Map<AcisEntity | undefined, number>();
  const edgeOf = (coedge: AcisEntity): AcisEntity | undefined => model.linked(coedge, 'edge')[0];
  for (const edge of loops.flat().map(edgeOf)) uses.set(edge, (uses.get(edge) ?? 0) + 1);
  if (uses.has(undefined) || loops.length === 0 || loops.some((loop) => loop.length === 0)) return 'damaged';
  return {
    model,
    frame: frameOf(model.linked(body, 'transform')[0]),
    plane,
    loops: loops.map((loop) => loop.filter((coedge) => uses.get(edgeOf(coedge)) === 1)),
  };
}

/** Parses each entity's ACIS data once, however often its block is inserted. */
export class BodyReader {
  private readonly bodies = new Map<DxfRecord, (Body | Fault)[]>();
  private readonly document: DxfDocument;
  private readonly report: Report;
  private readonly tokens: Allowance;

  constructor(document: DxfDocument, report: Report) {
    this.document = document;
    this.report = report;
    this.tokens = report.allowance(
      DRAWING_LIMITS.values,
      'its regions have more than # values. Explode them, or split the file.',
    );
  }

  shapesOf(record: DxfRecord, around: Frame): Shape[] | Fault {
    const bodies = this.bodies.get(record) ?? this.parse(record);
    this.bodies.set(record, bodies);
    const shapes: Shape[][] = [];
    for (const body of bodies) {
      const own = typeof body === 'string' ? body : this.boundaries(body, within(around, body.frame));
      if (typeof own === 'string') return own;
      shapes.push(own);
    }
    return shapes.length > 0 ? shapes.flat() : 'damaged';
  }

  private parse(record: DxfRecord): (Body | Fault)[] {
    const data = this.document.bodies.get(record.text(5)?.trim().toUpperCase() ?? '') ?? satOf(record);
    const bytes = bufferOf(data);
    const model = new AcisModel(this.tokens);
    this.tokens.spend(bytes.length >> 5);
    if (SAB_SIGNATURE.test(bytes.toString('latin1', 0, 20))) readSab(bytes, model);
    else readSat(bytes.toString('latin1'), model);
    // Data that break off may have lost a hole.
    const isWhole = model.entities.every(({ links }) => links.every((link) => link < model.entities.length));
    const seen = new Set<AcisEntity>();
    return model.entities.flatMap((entity) =>
      isWhole && isA(entity, 'body') ? [bodyOf(entity, model, seen)] : [],
    );
  }

  private boundaries({ model, plane, loops }: Body, frame: Frame): Shape[] | Fault {
    const points = (): Vector[] => plane.map((point) => position(frame, point));
    const tilted = plane.some((point) => slopes(direction(frame, minus(point, plane[0]))));
    const shapes: Shape[][] = [];
    for (const loop of loops) {
      this.report.entities.spend(loop.length + 1);
      const edges = loop.map((coedge) => {
        const curves = edgeCurves(model.linked(coedge, 'edge')[0], model, frame, this.report.points);
        return curves && coedge.reversed ? reverseCurves(curves) : curves;
      });
      if (edges.includes(undefined)) return 'damaged';
      shapes.push(
        loopShapes({ curves: edges.flatMap((curves) => curves ?? []), closed: true, tilted, points }),
      );
    }
    return shapes.flat();
  }
}
