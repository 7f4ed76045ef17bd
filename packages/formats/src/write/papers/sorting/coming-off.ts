// The copies of each physical sheet, in the order in which the machine frees them.
import { sequenceCuts } from '@offcut/cam';
import { addTo, InputError, type Job, type Sheet } from '@offcut/model';
import { dealCopies, type NestLine, type PhysicalSheet } from '@offcut/planning';
import { withMarksApart } from '../../sheets/set-apart.ts';
import { counted } from '../../text/wording.ts';
import type { PlacedNest, SortingOptions } from '../options.ts';

export interface CutSheet extends Omit<PhysicalSheet, 'copies'> {
  /** A copy's place here, from 1, is its number on its label and in the sorting picture. */
  readonly copies: readonly { readonly placement: number; readonly line: NestLine; readonly copy: number }[];
}

/** A copy is free after its last cut. One whose neighbours cut all of its outline comes last. */
function placementsInOrder(job: Job, sheet: Sheet, commonLine: boolean): number[] {
  const { cuts } = sequenceCuts(withMarksApart(job), sheet, { commonLine });
  const lastCut = new Map(cuts.map(({ placement }, index) => [placement, index]));
  const turnOf = (placement: number): number => lastCut.get(placement) ?? cuts.length;
  return [...sheet.placements.keys()].sort((a, b) => turnOf(a) - turnOf(b));
}

export const sheetCount = ({ layout }: PlacedNest): number =>
  layout.sheets.reduce((sum, { repeat }) => sum + repeat, 0);

export function checkSheets(nests: readonly PlacedNest[], { sheets }: SortingOptions): void {
  const most = Math.max(0, ...nests.map(sheetCount));
  const wrong = sheets?.find((number) => !Number.isInteger(number) || number < 1 || number > most);
  if (wrong !== undefined)
    throw new InputError(
      `There is no sheet ${wrong}. The layout has ${counted(most, 'sheet')}, numbered from 1.`,
    );
  if (most === 0 || sheets?.length === 0)
    throw new InputError('There is no sheet with parts on it to write.');
}

export function copyCount({ layout }: PlacedNest, { sheets }: SortingOptions = {}): number {
  const chosen = sheets && [...new Set(sheets)];
  let before = 0;
  return layout.sheets.reduce((sum, { repeat, placements }) => {
    const count = chosen?.filter((number) => number > before && number <= before + repeat).length ?? repeat;
    before += repeat;
    return sum + count * placements.length;
  }, 0);
}

export function* comingOff(
  nest: PlacedNest,
  { sheets, commonLine = false }: SortingOptions,
): Generator<CutSheet> {
  const chosen = sheets && new Set(sheets);
  const orders: number[][] = [];
  for (const { copies, ...sheet } of dealCopies(nest)) {
    if (chosen && !chosen.has(sheet.number)) continue;
    orders[sheet.pattern] ??= placementsInOrder(nest.job, nest.layout.sheets[sheet.pattern], commonLine);
    // A line's copies on one sheet are alike, so they are counted as they come off.
    const numbers = new Map<NestLine, number[]>();
    for (const { line, number } of copies.toReversed()) addTo(numbers, line, number);
    yield {
      ...sheet,
      copies: orders[sheet.pattern].map((placement) => {
        const { line, number } = copies[placement];
        return { placement, line, copy: numbers.get(line)?.pop() ?? number };
      }),
    };
  }
}
