// The command's help and the page list their label sizes from this table, which loads no writer.
import { InputError, MM_PER_UNIT, quote, readLength, type Unit } from '@offcut/model';

type Pair = readonly [across: number, down: number];

/** In millimetres. On a roll, each label is a page. */
export interface LabelSize {
  readonly name: string;
  /** For a menu. */
  readonly title: string;
  readonly label: Pair;
  readonly page: Pair;
  readonly grid: Pair;
  /** From one label to the next. The grid lies in the middle of the page. */
  readonly pitch: Pair;
  /** What the printer cannot reach at each end of a label. */
  readonly ends?: number;
}

const inches = (across: number, down: number): Pair => [across * MM_PER_UNIT.in, down * MM_PER_UNIT.in];

const A4: Pair = [210, 297];
const LETTER = inches(8.5, 11);

function roll(name: string, title: string, label: Pair): LabelSize {
  return { name, title, label, page: label, grid: [1, 1], pitch: label };
}

export const LABEL_SIZES: readonly LabelSize[] = [
  {
    ...{ name: 'avery-l7160', title: 'Avery L7160: 21 on A4, 63.5 × 38.1 mm' },
    ...{ label: [63.5, 38.1], page: A4, grid: [3, 7], pitch: [66.04, 38.1] },
  },
  {
    ...{ name: 'avery-l7159', title: 'Avery L7159: 24 on A4, 63.5 × 33.9 mm' },
    ...{ label: [63.5, 33.9], page: A4, grid: [3, 8], pitch: [66.04, 33.9] },
  },
  {
    ...{ name: 'avery-l7163', title: 'Avery L7163: 14 on A4, 99.1 × 38.1 mm' },
    ...{ label: [99.1, 38.1], page: A4, grid: [2, 7], pitch: [101.6, 38.1] },
  },
  {
    ...{ name: 'avery-5160', title: 'Avery 5160: 30 on Letter, 2⅝ × 1 in' },
    ...{ label: inches(2.625, 1), page: LETTER, grid: [3, 10], pitch: inches(2.75, 1) },
  },
  {
    ...{ name: 'avery-5163', title: 'Avery 5163: 10 on Letter, 4 × 2 in' },
    ...{ label: inches(4, 2), page: LETTER, grid: [2, 5], pitch: inches(4.1875, 2) },
  },
  { ...roll('dymo-89x36', 'Dymo 99012: roll, 89 × 36 mm', [89, 36]), ends: 5.8 },
  roll('brother-62x29', 'Brother DK-11209: roll, 62 × 29 mm', [62, 29]),
  roll('zebra-100x50', 'Zebra: roll, 100 × 50 mm', [100, 50]),
  roll('zebra-4x2', 'Zebra: roll, 4 × 2 in', inches(4, 2)),
  roll('zebra-4x6', 'Zebra: roll, 4 × 6 in', inches(4, 6)),
];

/** A smaller label holds no readable text beside its code. */
const SIDES = { shorter: 25, longer: 50, most: 300 };

/** In one file, and in all files of one order. */
export const MOST_LABELS = 30_000;

export const isImperial = (unit: Unit): boolean => ['in', 'ft', 'yd'].includes(unit);

export const usualLabelSize = (unit: Unit = 'mm'): string =>
  isImperial(unit) ? 'avery-5160' : 'avery-l7160';

/** One of the table, also without its brand, or a roll's such as `100x50` or `3x2in`. */
export function parseLabelSize(text: string): LabelSize {
  const asked = text.trim().toLowerCase();
  const key = asked.replace(/\s+/g, '-');
  const known = LABEL_SIZES.find(({ name }) => name === key || name === `avery-${key}`);
  if (known) return known;
  const sides = asked.split(/[x×]/);
  const unit = /[a-z"]*$/.exec(asked)?.[0];
  const [across, down] = sides.map((side) => readLength(/\d\s*$/.test(side) ? side + unit : side));
  if (sides.length !== 2 || across === undefined || down === undefined) {
    const names = LABEL_SIZES.map(({ name }) => name).join(', ');
    throw new InputError(
      `${quote(text)} is not a label size. Use one of ${names}, or a roll's LENGTHxWIDTH, such as 100x50 or 3x2in.`,
    );
  }
  const [shorter, longer] = [Math.min(across, down), Math.max(across, down)];
  if (shorter < SIDES.shorter || longer < SIDES.longer || longer > SIDES.most)
    throw new InputError(
      `Labels of ${quote(text)} cannot be written. Use a size from ${SIDES.longer} x ${SIDES.shorter} mm to ${SIDES.most} x ${SIDES.most} mm. A size in inches ends in "in".`,
    );
  return roll(asked, `Roll, ${asked}`, [across, down]);
}
