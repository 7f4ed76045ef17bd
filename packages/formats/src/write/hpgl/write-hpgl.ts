import { dashedRuns, dashesOf, pathPoints, ringPath, runsOf, sequenceCuts } from '@offcut/cam';
import { boxLength, boxWidth, cosSin, type Point } from '@offcut/geometry';
import { sameStyle } from '@offcut/geometry/curves';
import type { SourcePath, SourceText, Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import anyAscii from 'any-ascii';
import { chunk } from 'es-toolkit/array/chunk';
import { sheetLabels } from '../labels/labels.ts';
import type { CutFile } from '../sheets/arrange.ts';
import { captionOf, letterHeight, type SheetView } from '../sheets/sheet-view.ts';
import { decimal } from '../text/frame.ts';
import { TextBuffer } from '../text/text-buffer.ts';
import { printable, textWidth } from '../text/text-width.ts';

const STEPS_PER_MM = 40;
const PENS = {
  outline: 1,
  hole: 1,
  mark: 2,
  label: 3,
  sheet: 4,
  pocket: 5,
  groove: 6,
  drill: 7,
  bend: 8,
} as const;
/** Many garment plotters know no arcs, so curves are chords that stray by at most half a step. */
const CHORD_ERROR = 0.5 / STEPS_PER_MM;
/** In millimetres. Larger letters only cost plotting time. */
const TALLEST_LETTER = 15;
/** Old plotters have small input buffers. */
const POINTS_PER_COMMAND = 16;
/** A character's cell is this many times as wide as the character. */
const CELL_WIDTH = 1.5;
const END_OF_LABEL = '\x03';

/** A garment's drill marks have no depth, and are drawn with its other marks. */
function penOf({ role, operation, depth }: SourcePath): number {
  if (role !== 'mark' || !operation || operation === 'engrave' || operation === 'seam') return PENS[role];
  return operation === 'drill' && depth === undefined ? PENS.mark : PENS[operation];
}

class Plotter {
  readonly out = new TextBuffer('latin1');
  /** Where the sheet's origin lies on the paper. */
  origin: Point = [0, 0];
  /** Whether any text had to be spelled differently. */
  hasRespelled = false;
  private pen = 0;

  /** Many plotters know no line types, so a mark's dashes are drawn one by one. A cut is never broken. */
  path(path: SourcePath, pen: number): void {
    const isDashed = path.role === 'mark' && path.curves.some((curve) => dashesOf(curve));
    for (const curves of isDashed ? runsOf(path.curves, sameStyle) : [path.curves]) {
      const points = pathPoints({ ...path, curves }, CHORD_ERROR);
      const dashes = isDashed && dashesOf(curves[0]);
      for (const run of dashes ? dashedRuns(points, dashes) : [points]) this.line(run, pen);
    }
  }

  private line(points: readonly Point[], pen: number): void {
    const steps = points.map((point) => this.steps(point));
    const moves = steps.filter((step, index) => index > 0 && step !== steps[index - 1]);
    if (steps.length === 0) return;
    this.select(pen);
    this.out.add(`PU${steps[0]};\n`);
    if (moves.length === 0) this.out.add(`PD${steps[0]};\n`);
    for (const some of chunk(moves, POINTS_PER_COMMAND)) this.out.add(`PD${some.join(',')};\n`);
  }

  /** The plotter's font has a fixed pitch, so its letters are narrowed until the text is no longer than planned. */
  text({ text, at, height, rotation, anchor = 'start', mirrored }: SourceText, pen: number): void {
    const ascii = this.ascii(text);
    if (ascii === '') return;
    const length = Math.min(height * textWidth(text), height * ascii.length) * (mirrored ? -1 : 1);
    const [cos, sin] = cosSin(rotation);
    const lead = length * { start: 0, middle: 0.5, end: 1 }[anchor];
    const centimetres = [length / ascii.length / CELL_WIDTH / 10, height / 10];
    this.select(pen);
    this.out.add(`PU${this.steps([at[0] - lead * cos, at[1] - lead * sin])};`);
    this.out.add(`DI${decimal(cos, 4)},${decimal(sin, 4)};SI${centimetres.map((size) => decimal(size, 4))};`);
    this.out.add(`LB${ascii}${END_OF_LABEL};\n`);
  }

  /** A control character would end the label, and the rest of the text would run as commands. */
  private ascii(text: string): string {
    return printable(text).replace(/[^ -~]/gu, (character) => {
      this.hasRespelled = true;
      return anyAscii(character).replace(/[^ -~]/g, '?') || (/\p{M}/u.test(character) ? '' : '?');
    });
  }

  private select(pen: number): void {
    if (pen !== this.pen) this.out.add(`PU;SP${pen};\n`);
    this.pen = pen;
  }

  private steps([x, y]: Point): string {
    return `${Math.round((x + this.origin[0]) * STEPS_PER_MM)},${Math.round((y + this.origin[1]) * STEPS_PER_MM)}`;
  }
}

/** The sheets one after another along the paper. */
export function writeHpgl(file: CutFile): { bytes: Uint8Array; warnings: Warning[] } {
  const { job, commonLine } = file;
  const plotter = new Plotter();
  plotter.out.add('IN;PA;\n');
  let left = 0;
  for (const view of file.views) {
    const tallest = Math.min(TALLEST_LETTER, letterHeight(view));
    plotter.origin = [left - view.bounds.minX, -view.bounds.minY];
    if (file.sheetOutline) plotStock(plotter, view, tallest);
    for (const label of file.labels ? sheetLabels(job, view.sheet, tallest) : [])
      plotter.text(label, PENS.label);
    const { texts, cuts } = sequenceCuts(job, view.sheet, { commonLine });
    for (const text of texts) plotter.text(text, PENS.mark);
    for (const cut of cuts) plotter.path(cut, penOf(cut));
    left += boxLength(view.bounds) + 6 * tallest;
  }
  plotter.out.add('PU;SP0;\n');
  return {
    bytes: plotter.out.bytes(),
    warnings: plotter.hasRespelled ? [warning('text-respelled', { kind: 'hpgl' })] : [],
  };
}

/** The caption runs across the paper after the sheet's end, since the paper may be no wider than the sheet. */
function plotStock(plotter: Plotter, view: SheetView, tallest: number): void {
  const { shape, zones, bounds } = view;
  for (const ring of [shape.outline, ...shape.holes, ...zones.map(({ outline }) => outline)]) {
    plotter.path(ringPath(ring, 'outline'), PENS.sheet);
  }
  const text = captionOf(view);
  const height = Math.min(tallest, boxWidth(bounds) / textWidth(text));
  plotter.text({ text, at: [bounds.maxX + 2 * height, bounds.minY], height, rotation: 90 }, PENS.sheet);
}
