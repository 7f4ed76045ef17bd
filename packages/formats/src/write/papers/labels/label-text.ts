// Sets a label's text as large as it fits.
import type { Area, Report } from '../../reports/pdf/report.ts';
import { shortened } from '../../text/wording.ts';

export interface LabelText {
  readonly title: string;
  /** Each row's facts share a line if they fit on one. Empty ones are left out. */
  readonly rows: readonly (readonly (string | undefined)[])[];
  /** The room to keep under them, in font sizes. */
  readonly foot: number;
}

export interface SetText {
  /** Of the rows' font. */
  readonly size: number;
  readonly height: number;
  /** Nothing is cut short. */
  readonly isWhole: boolean;
  /** Each with its baseline, from the top. */
  readonly lines: readonly {
    readonly text: string;
    readonly y: number;
    readonly size: number;
    readonly bold: boolean;
  }[];
}

/** In points. A 203 dpi printer has 10 dots for a capital of the least. */
const SIZES = { least: 5, most: 16, step: 0.94 };
const TITLE = 1.4;
const LEADING = 1.17;
const MOST_LINES = 8;
/** No label holds more characters of one text. */
const LONGEST = 400;

function setAt(
  report: Report,
  { title, rows }: LabelText,
  width: number,
  size: number,
  most: number,
): SetText {
  const lines: SetText['lines'][number][] = [];
  let [height, isWhole] = [0, true];
  const add = (text: string, size: number, bold: boolean, most: number): void => {
    const wrapped = report.wrap(text, width, most, { size, bold });
    isWhole &&= wrapped.join('') === text;
    for (const line of wrapped) {
      lines.push({ text: line, y: height + 0.82 * size, size, bold });
      height += LEADING * size;
    }
  };
  // A title would sooner be smaller than broken.
  const fitting = (0.99 * width) / report.widthOf(title, { size: 1, bold: true });
  add(title, Math.max(size, Math.min(TITLE * size, fitting)), true, Math.max(1, most));
  for (const facts of rows) {
    const joined = facts.join(' · ');
    const isOneLine = most === 0 || report.widthOf(joined, { size }) <= width;
    for (const text of isOneLine ? [joined] : facts) if (text) add(text, size, false, Math.max(1, most - 1));
  }
  return { size, height, isWhole, lines };
}

/** Only at the least size is anything cut short, and it then ends in an ellipsis. */
export function setText(
  report: Report,
  given: LabelText,
  { width, height }: Pick<Area, 'width' | 'height'>,
): SetText {
  const legible = (text: string): string => report.legible(shortened(text, LONGEST));
  const rows = given.rows.map((facts) => facts.flatMap((fact) => (fact ? legible(fact) : [])));
  const text = { ...given, title: legible(given.title), rows };
  const fits = (set: SetText): boolean => set.height + given.foot * set.size <= height;
  for (let size = Math.min(SIZES.most, height / 8.2, width / 12.5); size > SIZES.least; size *= SIZES.step) {
    const set = setAt(report, text, width, size, MOST_LINES);
    if (fits(set) && set.isWhole) return set;
  }
  for (let most = MOST_LINES; ; most--) {
    const set = setAt(report, text, width, SIZES.least, most);
    if (fits(set) || most === 0) return set;
  }
}
