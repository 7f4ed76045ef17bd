// Gathers letters into lines. Some programs place each letter by itself.
import type { Point } from '@offcut/geometry';
import { transformText } from '@offcut/geometry/curves';
import { compose, IDENTITY, invert, type Matrix, mapPoint, translation } from '@offcut/geometry/matrix';
import type { SourceText } from '@offcut/model';
import { CAPITAL_HEIGHT } from '../../write/text/text-width.ts';
import type { Layer } from './layers.ts';
import type { Budget } from './limits.ts';
import { layerName } from './spots.ts';
import { type ClipPath, inkOf, type State } from './state.ts';
import type { Operand } from './words.ts';

export interface Caption {
  readonly text: SourceText;
  readonly clips: readonly ClipPath[];
  readonly hidden: boolean;
}

interface Line {
  /** From the space in which it starts at the origin, and the font's size is 1. */
  readonly matrix: Matrix;
  readonly color: string;
  readonly layer?: string;
  readonly hidden: boolean;
  readonly clips: readonly ClipPath[];
  letters: string;
  end: number;
}

/** In font sizes. */
const GAPS = { word: 0.17, line: 1.2, sideways: 0.2 };
const UNKNOWN = '\ufffd';

export class Typesetter {
  private readonly lines: Line[] = [];
  private lineStart = IDENTITY;
  private pen = IDENTITY;

  constructor(private readonly budget: Budget) {}

  startAt(matrix: Matrix): void {
    this.lineStart = matrix;
    this.pen = matrix;
  }

  nextLine(x: number, y: number): void {
    this.startAt(compose(this.lineStart, translation(x, y)));
  }

  /** Strings, and between them steps back in thousandths of the font's size. */
  show(items: readonly Operand[], state: State, layer: Layer): void {
    const { font, fontSize, text } = state;
    for (const item of items) {
      let advance = typeof item === 'number' ? (-item / 1000) * fontSize : 0;
      if (item instanceof Uint8Array) {
        const step = font?.bytesPerCode ?? 1;
        let letters = '';
        this.budget.words.spend(4 * item.length);
        for (let at = 0; at + step <= item.length; at += step) {
          const code = step === 1 ? item[at] : 256 * item[at] + item[at + 1];
          const glyph = font?.glyph(code);
          letters += glyph?.text ?? UNKNOWN;
          advance += (glyph?.width ?? 0.5) * fontSize + text.Tc + (step === 1 && code === 32 ? text.Tw : 0);
        }
        this.add(letters, advance / fontSize, state, layer);
      }
      this.pen = compose(this.pen, translation((advance * text.Tz) / 100, 0));
    }
  }

  private add(letters: string, width: number, state: State, { name, hidden }: Layer): void {
    const { fontSize, text, clips } = state;
    const ink = text.Tr % 4 === 3 ? undefined : inkOf(text.Tr % 4 === 1 ? state.stroke : state.fill, state);
    if (!ink || fontSize === 0) return;
    const matrix = compose(state.matrix, this.pen, [(fontSize * text.Tz) / 100, 0, 0, fontSize, 0, text.Ts]);
    const layer = layerName({ name, hidden }, ink);
    const last = this.lines.at(-1);
    if (last && last.color === ink.color && last.layer === layer && last.hidden === hidden) {
      const [a, b, , d, x, y] = compose(invert(last.matrix), matrix);
      const isLevel = Math.abs(a - 1) + Math.abs(b) + Math.abs(d - 1) < 0.05 && Math.abs(y) < GAPS.sideways;
      if (isLevel && x - last.end > -0.5 && x - last.end < GAPS.line) {
        last.letters += x - last.end > GAPS.word ? ` ${letters}` : letters;
        last.end = x + width;
        return;
      }
    }
    this.budget.report.entities.spend();
    this.lines.push({ matrix, color: ink.color, layer, hidden, clips, letters, end: width });
  }

  /** `unknown` is told where a line is whose letters the file does not name. */
  captions(unknown: (at: Point) => void): Caption[] {
    return this.lines.flatMap(({ matrix, color, layer, hidden, clips, letters }) => {
      const text = letters
        .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
        .replace(/\p{Cs}/gu, UNKNOWN)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim();
      if (text.includes(UNKNOWN) && !hidden) unknown(mapPoint(matrix, [0, 0]));
      if (!/[^\ufffd ]/.test(text)) return [];
      const upright = { text, at: [0, 0] as const, height: CAPITAL_HEIGHT, rotation: 0, color };
      const placed = transformText({ ...upright, ...(layer !== undefined && { layer }) }, matrix);
      return placed.height > 0 ? { text: placed, clips, hidden } : [];
    });
  }
}
