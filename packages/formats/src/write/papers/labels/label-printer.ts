import { InputError, MM_PER_UNIT } from '@offcut/model';
import { refusal } from '@offcut/model/warnings';
import { type Area, Report } from '../../reports/pdf/report.ts';
import { decimal } from '../../text/frame.ts';
import { shortened } from '../../text/wording.ts';
import { type LabelSize, MOST_LABELS, parseLabelSize, usualLabelSize } from '../label-sizes.ts';
import type { LabelStockOptions } from '../options.ts';
import { type LabelText, type SetText, setText } from './label-text.ts';
import { DOT, qrCodeOf } from './qr-code.ts';

/** A thermal printer would dither any other. */
export const BLACK = '#000000';
/** The most of a label's length that its code takes. */
const CODE_SHARE = 0.4;
/** A phone is slow to read a denser code. */
const PLAIN_BYTES = 200;

const points = (millimetres: number): number => millimetres / MM_PER_UNIT.pt;

export function labelSizeOf({ labelSize, unit, firstLabel = 1 }: LabelStockOptions): LabelSize {
  const size = parseLabelSize(labelSize ?? usualLabelSize(unit));
  const places = size.grid[0] * size.grid[1];
  if (Number.isInteger(firstLabel) && firstLabel >= 1 && firstLabel <= places) return size;
  const fix = places > 1 ? `Give a whole number from 1 to ${places}.` : 'It is a roll, which starts at 1.';
  throw new InputError(`There is no place ${firstLabel} for the first label on ${size.name}. ${fix}`);
}

/** Where the text and the code lie on a label: side by side, or on a tall one the code below. */
function faceOf({ label, ends = 0 }: LabelSize): { text: Area; code: Area } {
  const [width, height] = label.map(points);
  const edge = Math.min(0.1 * Math.min(width, height), points(Math.min(...label) > 70 ? 5 : 3.2));
  const x = Math.max(edge, points(ends));
  if (width < 1.4 * height) {
    const side = Math.min(width, Math.max(CODE_SHARE * height, points(19)));
    const code = { x: (width - side) / 2, y: height - side, width: side, height: side };
    return { code, text: { x, y: edge, width: width - 2 * x, height: code.y - edge } };
  }
  const side = Math.min(height, CODE_SHARE * width);
  const code = { x: width - side - points(ends), y: (height - side) / 2, width: side, height: side };
  return { code, text: { x, y: edge, width: code.x - x, height: height - 2 * edge } };
}

interface StoredCode {
  readonly name: string;
  readonly form: PDFKit.PDFKitReference;
  readonly scale: number;
  readonly side: number;
}

/** Fills the places of a sheet or a roll, one label after another. */
export class LabelPrinter {
  readonly report: Report;
  private readonly size: LabelSize;
  private readonly face: ReturnType<typeof faceOf>;
  private readonly texts = new Map<LabelText, SetText>();
  private readonly codes = new Map<string, StoredCode>();
  private place: number;

  constructor(title: string, count: number, options: LabelStockOptions) {
    this.size = labelSizeOf(options);
    if (count > MOST_LABELS)
      throw refusal('labels-not-written', { kind: 'too-many', count, most: MOST_LABELS });
    const [width, height] = this.size.page.map(points);
    this.report = new Report(title, undefined, {
      size: [width, height],
      body: { x: 0, y: 0, width, height },
    });
    this.report.printAtFullSize();
    this.face = faceOf(this.size);
    this.place = (options.firstLabel ?? 1) - 1;
  }

  /** The facts as the text of a code, each shortened if the label cannot hold them whole. */
  plainCode(facts: readonly (string | undefined)[]): string {
    for (let longest = 80; ; longest = Math.floor(0.8 * longest)) {
      const text = facts.flatMap((fact) => (fact ? shortened(fact, longest) : [])).join('\n');
      const fits = Buffer.byteLength(text) <= PLAIN_BYTES && qrCodeOf(text, this.face.code.width);
      if (fits || longest < 3) return text;
    }
  }

  /** Prints the next label. Gives the area that is left under its text, and the size of that text. */
  print(text: LabelText, code: string): { rest: Area; size: number } {
    const [left, top] = this.nextCorner();
    const set = this.texts.get(text) ?? setText(this.report, text, this.face.text);
    this.texts.set(text, set);
    const { x, y, width, height } = this.face.text;
    for (const line of set.lines)
      this.report.write(line.text, left + x, top + y + line.y, { ...line, color: BLACK });
    this.drawCode(this.codes.get(code) ?? this.store(code), left, top);
    return {
      rest: { x: left + x, y: top + y + set.height, width, height: height - set.height },
      size: set.size,
    };
  }

  private nextCorner(): number[] {
    const { page, label, grid, pitch } = this.size;
    if (this.place === grid[0] * grid[1]) {
      this.report.pdf.addPage();
      this.report.gather();
      this.place = 0;
    }
    const steps = [this.place % grid[0], Math.floor(this.place / grid[0])];
    this.place++;
    return steps.map((step, axis) =>
      points((page[axis] - label[axis] + (2 * step + 1 - grid[axis]) * pitch[axis]) / 2),
    );
  }

  private store(text: string): StoredCode {
    const code = qrCodeOf(text, this.face.code.width);
    if (!code) throw refusal('labels-not-written', { kind: 'long-code', code: text, size: this.size.name });
    const { side, steps } = code;
    const form = this.report.pdf.ref({
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [-1, -1, steps + 1, steps + 1],
      Resources: {},
    });
    form.end(code.operators());
    const stored = { name: `Code${this.codes.size}`, form, scale: side / steps, side };
    this.codes.set(text, stored);
    return stored;
  }

  private drawCode({ name, form, scale, side }: StoredCode, left: number, top: number): void {
    const { pdf } = this.report;
    const { x, y, width } = this.face.code;
    const corner = [left + x, top + y].map((start) => DOT * Math.round((start + (width - side) / 2) / DOT));
    pdf.page.xobjects[name] = form;
    pdf.addContent(
      `q ${[scale, 0, 0, scale, ...corner].map((value) => decimal(value, 6)).join(' ')} cm /${name} Do Q`,
    );
  }
}
