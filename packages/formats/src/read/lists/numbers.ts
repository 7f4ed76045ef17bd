// Numbers with thousands. "1,250" is one thing in Ohio and another in Bavaria, so its neighbours are asked.
import { InputError, readDecimal } from '@offcut/model';

const EITHER = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Without the spaces or apostrophes between thousands. */
export const closedUp = (text: string): string =>
  text.replace(/(?<=(?<![\d.,/])\d{1,3}|[\s'’]\d{3})[\s'’](?=\d{3}(?![\d/]))/g, '');

/** The decimal mark that a number shows beyond doubt. `most` is the largest value that it may have. */
function markShown(digits: string, most: number): string | undefined {
  const either = EITHER.exec(digits);
  if (either) return Number(digits.replace(either[1], '')) > most ? either[1] : undefined;
  const grouped = GROUPED.exec(digits);
  if (grouped) return grouped[2] === ',' ? '.' : ',';
  return /[.,](?=\d+$)/.exec(digits)?.[0];
}

/** Reads the numbers of cells that belong together, such as a list's sizes or its prices. */
export class Numbers {
  private readonly cells: readonly string[];
  private readonly isWorkbook: boolean;
  private readonly marks = new Map<number, ReadonlySet<string | undefined>>();

  constructor(cells: readonly string[], isWorkbook = false) {
    this.cells = cells;
    this.isWorkbook = isWorkbook;
  }

  private marksShown(most: number): ReadonlySet<string | undefined> {
    const marks =
      this.marks.get(most) ??
      new Set(
        this.cells.flatMap((cell) => cell.match(/\d[\d.,]*\d/g) ?? []).map((each) => markShown(each, most)),
      );
    this.marks.set(most, marks);
    return marks;
  }

  /** Undefined for text that is no number. A reading above `most` is not believed where there is another. */
  read(digits: string, most: number): number | undefined {
    const grouped = GROUPED.exec(digits);
    if (!grouped) return readDecimal(digits);
    const [, whole, mark, decimals = '0'] = grouped;
    const large = Number(`${whole.replace(/\D/g, '')}.${decimals}`);
    if (!EITHER.test(digits)) return large;
    const small = large / 1000;
    // A workbook stores a number with a point and no zeros at its end, however it shows it.
    const mayBeStored = mark === '.' && !digits.endsWith('0');
    if (large > most || (this.isWorkbook && mayBeStored)) return small;
    const marks = this.marksShown(most);
    if (marks.has('.') !== marks.has(',')) return marks.has(mark) ? small : large;
    // Nobody gives three decimals to one number, and none to all the others.
    if (!mayBeStored && !marks.has(mark)) return large;
    throw new InputError(`could mean ${small} or ${large}. Write ${small.toFixed(4)} or ${large}.`);
  }
}
