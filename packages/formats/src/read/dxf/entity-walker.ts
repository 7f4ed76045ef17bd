import type { Vertex } from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import { sumBy } from 'es-toolkit/math/sumBy';
import { DRAWING_LIMITS } from '../limits.ts';
import { type Contents, checkExpansion } from '../repair/expansion.ts';
import { type Tagged, TagReader } from '../repair/tags.ts';
import type { Report } from '../report.ts';
import type { Figure, Label } from '../sketch.ts';
import { type Block, type DxfDocument, nameKey, nameOf } from './document.ts';
import { hatchShapes, isSolidFill } from './hatch.ts';
import { type Looks, looksOf } from './looks.ts';
import type { DxfRecord, Vector } from './record.ts';
import { isMesh, planar, polylineEdges, SHAPE_READERS, type Shape } from './shapes.ts';
import { arraySize, type Frame, flat, insertFrames, plus, position, times, WORLD, within } from './space.ts';
import { decodeEscapes } from './strings.ts';
import { TEXT_TYPES, textsOf } from './texts.ts';

const ANNOTATION =
  /^((ARC_|LARGE_RADIAL_)?DIMENSION|(M|MULTI)?LEADER|TOLERANCE|XLINE|RAY|ACAD_TABLE|WIPEOUT)$/;
const NOT_DRAWN = /^(VIEWPORT|SUN|LIGHT)$/;

function paintOf(record: DxfRecord): Pick<Figure, 'standby' | 'fill'> {
  if (/^(SOLID|TRACE)$/.test(record.type)) return { standby: 'solid fill', fill: { nonzero: false } };
  if (record.type !== 'HATCH') return {};
  return { standby: 'hatch', fill: isSolidFill(record) ? { nonzero: false } : undefined };
}

const isOnPaper = (record: DxfRecord): boolean => record.number(67) === 1;

/** An attribute's definition shows only in a block, and only if it is constant. Otherwise each insert has its own. */
const isTemplate = (record: DxfRecord, insert?: Looks): boolean =>
  record.type === 'ATTDEF' && !(insert && record.flag(70, 2));

const copiesOf = (insert: DxfRecord): number => arraySize(insert).reduce((a, b) => a * b);

/** Without splitting, and no further than the limit, since there may be millions. */
function lineCount(paragraphs: string): number {
  const lineBreak = /\\[PNX]|\^J/g;
  let lines = 1;
  while (lines <= DRAWING_LIMITS.entities && lineBreak.test(paragraphs)) lines++;
  return lines;
}

/** A polyline or spline counts by its points, and a long text by its lines or its length. */
function weightOf(record: DxfRecord): number {
  const { type, codes, values, followers } = record;
  const count = (wanted: number): number => sumBy(codes, (code) => Number(code === wanted));
  const lines = type === 'MTEXT' ? lineCount(values.join('')) : 0;
  const points = Math.max(count(10) + count(1011), count(11), lines);
  const characters = values.reduce<number>((sum, value) => sum + String(value).length + 1, 0);
  const own = Math.max(1, points, Math.floor(characters / 400));
  const copies = type === 'INSERT' ? copiesOf(record) : 1;
  return followers.reduce((sum, follower) => sum + copies * weightOf(follower), own);
}

function offcutData(record: DxfRecord, application = 'OFFCUT'): DxfRecord | undefined {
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
  private readonly tags = new TagReader();
  private readonly document: DxfDocument;
  private readonly unit: number;
  private readonly report: Report;

  /** `unit` is the drawing's, in millimetres. */
  constructor(document: DxfDocument, unit: number, report: Report) {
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
    if (!insert && isOnPaper(record)) {
      this.report.note('paper-space', {});
    } else if (ANNOTATION.test(record.type) || isDimensionBlock) {
      this.report.note('annotation', {});
    } else {
      const looks = looksOf(record, this.document, this.unit, insert);
      if (record.type === 'INSERT') this.drawInsert(record, frame, looks);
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
    return this.tags.read(role, data.text(1071)?.trim(), part, offcutData(record, 'OFFCUT_WORK')?.text(1000));
  }

  private drawText(record: DxfRecord, frame: Frame, { style, frozen, off }: Looks): void {
    const { group } = this.tagOf(record);
    const { lineType: _, dashes: __, ...textStyle } = style;
    for (const text of textsOf(record, frame)) {
      this.labels.push({ text: { ...text, ...textStyle }, hidden: frozen || off, group });
    }
  }

  private shapesOf(record: DxfRecord, frame: Frame, isHidden: boolean): Shape[] {
    // Offcut's own hatch only paints what its tagged boundaries say.
    if (record.type === 'HATCH') return offcutData(record) ? [] : hatchShapes(record, frame);
    const reader = isMesh(record) ? undefined : SHAPE_READERS.get(record.type);
    const shape = reader?.(record, frame);
    if (shape || isHidden) return shape ? [shape] : [];
    const at = record.has(10) ? [flat(position(frame, record.vector(10)))] : undefined;
    const type = isMesh(record) ? 'POLYLINE mesh' : record.type;
    this.report.note(reader ? 'damaged' : 'unsupported', { kind: 'entity', type }, at);
    return [];
  }

  private drawShapes(record: DxfRecord, frame: Frame, { style, frozen, off, cluster }: Looks): void {
    const hidden = frozen || off;
    const { standby, fill } = paintOf(record);
    for (const { curves, closed, tilted } of [
      ...this.shapesOf(record, frame, hidden),
      ...sharedShapes(record, frame),
    ]) {
      if (tilted && !hidden) {
        this.report.note('not-flat', {}, curves[0] && [curveStart(curves[0])]);
      }
      if (curves.length === 0) continue;
      for (const curve of curves) Object.assign(curve, style);
      this.figures.push({ curves, closed, hidden, standby, fill, cluster, ...this.tagOf(record) });
    }
  }
}
