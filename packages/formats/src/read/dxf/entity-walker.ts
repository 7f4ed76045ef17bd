import type { Vertex } from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import { sumBy } from 'es-toolkit/math/sumBy';
import { APPLICATION, WORK_APPLICATION } from '../../encoding/work-tag.ts';
import { type Contents, checkExpansion } from '../repair/expansion.ts';
import { type Tagged, TagReader } from '../repair/tags.ts';
import type { Report } from '../report.ts';
import type { Cluster, Figure, Label } from '../sketch.ts';
import { BODY_TYPES, BodyReader } from './acis/bodies.ts';
import { type Block, type DxfDocument, nameKey, nameOf } from './document.ts';
import { faceUnion } from './face-union.ts';
import { hatchShapes, isSolidFill } from './hatch.ts';
import { type Looks, looksOf } from './looks.ts';
import { type Face, facesOf, isMesh } from './meshes.ts';
import type { Drawn } from './paper-space.ts';
import { type DxfRecord, UNDECODED, type Vector } from './record.ts';
import { planar, polylineEdges, rises, SHAPE_READERS, type Shape } from './shapes.ts';
import { type Frame, flat, insertFrames, plus, position, times, WORLD, within } from './space.ts';
import { decodeEscapes } from './strings.ts';
import { TEXT_TYPES, textsOf } from './texts.ts';
import type { Spread } from './view.ts';
import { copiesOf, weightOf } from './weight.ts';

const ANNOTATION =
  /^((ARC_|LARGE_RADIAL_)?DIMENSION|(M|MULTI)?LEADER|TOLERANCE|XLINE|RAY|ACAD_TABLE|WIPEOUT)$/;
const NOT_DRAWN = /^(VIEWPORT|SUN|LIGHT)$/;

function paintOf(record: DxfRecord): Pick<Figure, 'standby' | 'fill'> {
  if (/^(SOLID|TRACE)$/.test(record.type)) return { standby: 'solid fill', fill: { nonzero: false } };
  if (record.type !== 'HATCH') return {};
  return { standby: 'hatch', fill: isSolidFill(record) ? { nonzero: false } : undefined };
}

type Fault = 'damaged' | 'unsupported' | 'not-flat';

interface Mesh {
  readonly looks: Looks;
  readonly faces: Face[];
}

const isHidden = ({ frozen, off }: Looks): boolean => frozen || off;

/** An attribute's definition shows only in a block, and only if it is constant. Otherwise each insert has its own. */
const isTemplate = (record: DxfRecord, insert?: Looks): boolean =>
  record.type === 'ATTDEF' && !(insert && record.flag(70, 2));

function offcutData(record: DxfRecord, application = APPLICATION): DxfRecord | undefined {
  return record.has(1001) ? record.split(1001).find((own) => nameOf(own, 1001) === application) : undefined;
}

/** The edges that common-line cutting left to a neighbour. */
function sharedShapes(record: DxfRecord, frame: Frame): Shape[] {
  return (offcutData(record)?.split(1040) ?? []).map((edge) => {
    const ends = edge.vectors(1011).map(([x, y]): Vertex => [x, y, edge.number(1040)]);
    return planar(polylineEdges(ends, false), false, frame);
  });
}

/** Collects what the entities of a document draw, through all their blocks. */
export class EntityWalker {
  readonly figures: Figure[] = [];
  readonly labels: Label[] = [];
  /** How many visible things have been drawn that do not lie flat. */
  tilted = 0;
  private readonly meshes = new Map<Cluster | undefined, Map<unknown, Mesh>>();
  /** Set during a survey. */
  private spread?: (readonly Vector[])[];
  private readonly bodies: BodyReader;
  private readonly tags = new TagReader();
  private readonly document: DxfDocument;
  private readonly unit: number;
  private readonly report: Report;

  /** `unit` is the drawing's, in millimetres. */
  constructor(document: DxfDocument, unit: number, report: Report) {
    this.bodies = new BodyReader(document, report);
    this.unit = unit;
    this.document = document;
    this.report = report;
  }

  blockOf(record: DxfRecord): Block | undefined {
    return record.type === 'INSERT' ? this.document.blocks.get(nameKey(nameOf(record))) : undefined;
  }

  checkExpansion(root: Block): void {
    const contentsOf = ({ name, entities }: Block): Contents<Block> => ({
      name,
      own: sumBy(entities, weightOf),
      children: entities.flatMap((record) => {
        const block = this.blockOf(record);
        return block ? [[block, copiesOf(record)] as const] : [];
      }),
    });
    checkExpansion(root, contentsOf, this.report);
  }

  draw(record: DxfRecord, frame: Frame, insert?: Looks): void {
    if (NOT_DRAWN.test(record.type) || isTemplate(record, insert)) return;
    const isDimensionBlock = record.type === 'INSERT' && /^\*D\d/i.test(nameOf(record));
    if (ANNOTATION.test(record.type) || isDimensionBlock) {
      this.report.note('annotation', {});
    } else {
      const looks = looksOf(record, this.document, this.unit, insert);
      if (record.has(UNDECODED)) {
        if (!isHidden(looks)) this.report.note('damaged', { kind: 'undecoded', type: record.type });
      } else if (record.type === 'INSERT') this.drawInsert(record, frame, looks);
      else if (TEXT_TYPES.has(record.type)) this.drawText(record, frame, looks);
      else this.drawShapes(record, frame, looks);
    }
  }

  private drawInsert(record: DxfRecord, frame: Frame, looks: Looks): void {
    const block = this.blockOf(record);
    const at = [flat(position(frame, record.vector(10)))];
    if (!block) {
      this.report.note('damaged', { kind: 'missing-block', name: nameOf(record) }, at);
    } else if (block.external !== undefined) {
      this.report.note('external-reference', { kind: 'block', name: block.external }, at);
    } else {
      for (const copy of insertFrames(record, block.base)) {
        const inside: Looks = { ...looks, cluster: looks.cluster ? { outer: looks.cluster } : {} };
        for (const entity of block.entities) this.draw(entity, within(frame, copy), inside);
      }
    }
    if (record.followers.length > 0) this.drawAttributes(record, frame, looks);
  }

  /** Attributes lie in the coordinates around the insert, and an array repeats them in each cell. */
  private drawAttributes(insert: DxfRecord, frame: Frame, looks: Looks): void {
    let back: Vector | undefined;
    for (const [, , , origin] of insertFrames(insert, [0, 0, 0])) {
      back ??= times(origin, -1);
      const cell = within(frame, [WORLD[0], WORLD[1], WORLD[2], plus(origin, back)]);
      for (const attribute of insert.followers) this.draw(attribute, cell, looks);
    }
  }

  private tagOf(record: DxfRecord): Tagged {
    const data = offcutData(record);
    if (!data) return {};
    const [role, ...id] = data.values.filter((_, at) => data.codes[at] === 1000).map(String);
    const part = decodeEscapes(id.join('').replaceAll('^ ', '^'));
    return this.tags.read(
      role,
      data.text(1071)?.trim(),
      part,
      offcutData(record, WORK_APPLICATION)?.text(1000),
    );
  }

  private drawText(record: DxfRecord, frame: Frame, { style, frozen, off }: Looks): void {
    const { group } = this.tagOf(record);
    const { lineType: _, dashes: __, ...textStyle } = style;
    for (const text of textsOf(record, frame)) {
      this.labels.push({ text: { ...text, ...textStyle }, hidden: frozen || off, group });
    }
  }

  private drawShapes(record: DxfRecord, frame: Frame, looks: Looks): void {
    const shapes = this.shapesOf(record, frame, looks);
    if (typeof shapes !== 'string') {
      const paint = { ...paintOf(record), ...this.tagOf(record) };
      this.addShapes([...shapes, ...sharedShapes(record, frame)], looks, paint);
    } else if (!isHidden(looks)) {
      const at = record.has(10) ? [flat(position(frame, record.vector(10)))] : undefined;
      const { type } = record;
      if (shapes === 'not-flat') this.report.note('unsupported', { kind: 'solid', type }, at);
      else this.report.note(shapes, { kind: 'entity', type }, at);
    }
  }

  private shapesOf(record: DxfRecord, frame: Frame, looks: Looks): Shape[] | Fault {
    // Offcut's own hatch only paints what its tagged boundaries say.
    if (record.type === 'HATCH') return offcutData(record) ? [] : hatchShapes(record, frame);
    if (record.type === '3DSOLID') return 'not-flat';
    if (isMesh(record)) return this.gatherFaces(record, frame, looks);
    const reader = SHAPE_READERS.get(record.type);
    if (!reader) return BODY_TYPES.test(record.type) ? this.bodies.shapesOf(record, frame) : 'unsupported';
    const shape = reader(record, frame);
    return shape ? [shape] : 'damaged';
  }

  /** A mesh is one area. So are all the single faces of one look in one copy of a block. */
  private gatherFaces(record: DxfRecord, frame: Frame, looks: Looks): [] | Fault {
    // A subdivided mesh is rounder than the faces that it lists.
    if (record.type === 'MESH' && record.number(91) > 0) return 'unsupported';
    const faces = facesOf(record);
    if (!faces) return 'damaged';
    const { layer, color, lineType } = looks.style;
    const byLook = this.meshes.get(looks.cluster) ?? new Map<unknown, Mesh>();
    const key = faces.length === 1 ? `${isHidden(looks)} ${color} ${lineType} ${layer}` : faces;
    const mesh = byLook.get(key) ?? { looks, faces: [] };
    for (const face of faces) mesh.faces.push(face.map((corner) => position(frame, corner)));
    this.meshes.set(looks.cluster, byLook.set(key, mesh));
    return [];
  }

  private drawMesh({ looks, faces }: Mesh): void {
    const tilted = faces.some(rises);
    for (const face of isHidden(looks) ? [] : faces) this.spread?.push(face);
    if (tilted && !isHidden(looks)) {
      this.tilted++;
      this.report.note('unsupported', { kind: 'mesh' }, [flat(faces[0][0])]);
    }
    if (tilted || this.spread) return;
    const seen = faces.map((face) => face.map(flat));
    const shapes = faceUnion(seen, this.report).map((ring) => planar(polylineEdges(ring, true), true, WORLD));
    this.addShapes(shapes, looks, {});
  }

  private addShapes(shapes: readonly Shape[], looks: Looks, paint: Partial<Figure>): void {
    const hidden = isHidden(looks);
    for (const { curves, closed, tilted, points } of shapes) {
      if (!hidden) this.spread?.push(points());
      if (tilted && !hidden) {
        this.tilted++;
        this.report.note('not-flat', {}, curves[0] && [curveStart(curves[0])]);
      }
      if (curves.length === 0 || this.spread) continue;
      for (const curve of curves) Object.assign(curve, looks.style);
      this.figures.push({ curves, closed, hidden, cluster: looks.cluster, ...paint });
    }
  }

  /** All that was drawn since the last call. */
  take(): Drawn {
    for (const byLook of this.meshes.values()) for (const mesh of byLook.values()) this.drawMesh(mesh);
    this.meshes.clear();
    return { figures: this.figures.splice(0), labels: this.labels.splice(0) };
  }

  /** Where all lies in space that `draw` draws. Nothing else of it is kept. */
  survey(draw: () => void): Spread {
    const spread: (readonly Vector[])[] = [];
    this.spread = spread;
    this.report.quietly(draw);
    this.spread = undefined;
    return spread;
  }
}
