// AAMA and ASTM D6673 pattern files: one block for each piece and size, with a meaning for each numbered layer.

import { cosSin, type Point, toDegrees } from '@offcut/geometry';
import { curveEnd, curveStart, edgeBetween, heading, styleOf } from '@offcut/geometry/curves';
import { type Curve, MAX_COPIES } from '@offcut/model';
import type { Report } from '../report.ts';
import type { Figure, GarmentPiece, Group, Label } from '../sketch.ts';
import { type Block, nameOf } from './document.ts';
import type { EntityWalker } from './entity-walker.ts';
import {
  BOOKKEEPING,
  BOUNDARY,
  CUTOUT,
  DRILL_HOLES,
  GRAIN_LINE,
  INNER_LINES,
  MIRROR_LINE,
  NOTCHES,
  SEW_LINE,
} from './garment-layers.ts';
import { checkSizes } from './garment-sizes.ts';
import type { DxfRecord } from './record.ts';
import { seamTest } from './seam.ts';
import { direction, type Frame, flat } from './space.ts';
import { plainText } from './strings.ts';
import { unfold } from './unfold.ts';

/** The lines such as `Piece Name: Front`, by their lower-case keyword without spaces. */
export function systemTexts({ entities }: Block): Map<string, string> {
  const texts = new Map<string, string>();
  for (const record of entities) {
    const [, key, value] = (record.type === 'TEXT' && /^([a-z _]+):(.*)$/i.exec(record.text(1) ?? '')) || [];
    if (key) texts.set(key.replace(/[ _]/g, '').toLowerCase(), plainText(value).trim());
  }
  return texts;
}

/** `2` is two as drawn, and `1,1` is one as drawn and one flipped. */
function quantitiesOf(text: string | undefined, name: string, report: Report): Omit<GarmentPiece, 'grain'> {
  const [, right, left = 0] = /^(\d+)(?:\.0+)?\s*(?:,\s*(\d+))?$/.exec(text || '1') ?? [];
  const [quantity, mirroredQuantity] = [Number(right), Number(left)];
  const total = quantity + mirroredQuantity;
  if (total >= 1 && total <= MAX_COPIES) return { quantity, mirroredQuantity };
  report.note('garment-quantity', { piece: name, written: text ?? '' });
  return { quantity: 1, mirroredQuantity: 0 };
}

/** A notch is a point whose z is its depth. One with a depth and an angle becomes a slit. */
function notchCurve(record: DxfRecord, frame: Frame, point: Curve): Curve {
  const depth = record.number(30);
  if (point.kind !== 'point' || depth <= 0 || !record.has(50)) return point;
  const [cos, sin] = cosSin(record.number(50));
  const [x, y] = flat(direction(frame, [depth * cos, depth * sin, 0]));
  return { ...edgeBetween(point.at, [point.at[0] + x, point.at[1] + y]), ...styleOf(point) };
}

function lineOn(figures: readonly Figure[], layer: string): [Point, Point] | undefined {
  const curves = figures.find(
    ({ curves: [first] }) => first.layer === layer && first.kind === 'line',
  )?.curves;
  return curves && [curveStart(curves[0]), curveEnd(curves[curves.length - 1])];
}

function withMeanings(figures: readonly Figure[], report: Report): Figure[] {
  const isSeam = seamTest(figures, report);
  return figures.map((figure) => {
    const { layer } = figure.curves[0];
    if (layer === DRILL_HOLES) return { ...figure, meaning: { use: 'drill' } };
    const isSewn = layer === SEW_LINE || (layer === INNER_LINES && isSeam(figure));
    return isSewn ? { ...figure, meaning: { use: 'seam' } } : figure;
  });
}

export class PatternReader {
  readonly figures: Figure[] = [];
  readonly labels: Label[] = [];
  private readonly texts: Map<Block, Map<string, string>>;
  /** Graded sizes often leave their quantity to the sample size. */
  private readonly quantityTexts = new Map<string | undefined, string>();
  /** In lower case. Absent means all. */
  private readonly sizes?: ReadonlySet<string>;
  private readonly walker: EntityWalker;
  private readonly report: Report;

  constructor(pieces: readonly Block[], walker: EntityWalker, report: Report, wanted?: readonly string[]) {
    this.texts = new Map(pieces.map((block) => [block, systemTexts(block)]));
    this.walker = walker;
    this.report = report;
    const sizes = new Set<string>();
    for (const texts of this.texts.values()) {
      const [name, quantity, size] = ['piecename', 'quantity', 'size'].map((key) => texts.get(key));
      if (name && quantity) this.quantityTexts.set(name, quantity);
      if (size) sizes.add(size);
    }
    const held = [...sizes];
    checkSizes(held, held, wanted ?? [], report);
    if (wanted?.length) this.sizes = new Set(wanted.map((size) => size.toLowerCase()));
  }

  isPiece(block: Block): boolean {
    return this.texts.has(block);
  }

  readPiece(block: Block, frame: Frame): void {
    const texts = this.texts.get(block);
    const name = texts?.get('piecename') || block.name || 'piece';
    const size = texts?.get('size');
    if (size && this.sizes && !this.sizes.has(size.toLowerCase())) return;
    const { figures: drawn, labels } = this.draw(block, frame);
    const figures = unfold(drawn, lineOn(drawn, MIRROR_LINE), this.report);
    if (figures !== drawn) {
      this.report.note('garment-unfolded', {});
    }
    const [from, to] = lineOn(drawn, GRAIN_LINE) ?? [];
    const garment: GarmentPiece = {
      ...quantitiesOf(texts?.get('quantity') || this.quantityTexts.get(name), name, this.report),
      grain: from && to && toDegrees(heading(from, to)),
    };
    const group: Group = { id: size ? `${name}-${size}` : name, garment };
    for (const figure of figures) this.figures.push({ ...figure, group });
    for (const label of labels) this.labels.push({ ...label, group });
  }

  private draw(block: Block, frame: Frame): { figures: Figure[]; labels: Label[] } {
    const { walker } = this;
    const [figureCount, labelCount] = [walker.figures.length, walker.labels.length];
    const figures = block.entities.flatMap((record) => {
      const layer = nameOf(record, 8);
      // Text such as "# 12" is the number of a grading rule.
      const isNote = record.type === 'TEXT' && (layer === BOUNDARY || /^\s*#/.test(record.text(1) ?? ''));
      if (BOOKKEEPING.has(layer) || isNote) return [];
      walker.draw(record, frame);
      const role = layer === BOUNDARY ? 'outline' : layer === CUTOUT ? 'hole' : 'mark';
      return walker.figures.splice(figureCount).map((figure): Figure => {
        const curves = NOTCHES.has(layer)
          ? figure.curves.map((c) => notchCurve(record, frame, c))
          : figure.curves;
        return { ...figure, curves, role };
      });
    });
    return { figures: withMeanings(figures, this.report), labels: walker.labels.splice(labelCount) };
  }
}
