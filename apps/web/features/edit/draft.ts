import { type Job, type Layout, type Placement, placedCounts, type Sheet } from '@offcut/model';

/** A placement that keeps its identity while it is moved. */
export interface Copy extends Placement {
  readonly key: number;
  readonly pinned: boolean;
}

export interface DraftSheet extends Sheet {
  readonly placements: readonly Copy[];
}

/** A layout that is being edited. It may break rules, and have empty sheets. */
export interface Draft {
  readonly sheets: readonly DraftSheet[];
  /** What was taken off, so that a garment's piece has its label again when it is put back. */
  readonly takenOff: readonly Copy[];
  readonly nextKey: number;
}

export type Keys = ReadonlySet<number>;

const identity = ({ part, x, y, rotation, mirrored }: Placement): string =>
  JSON.stringify([part, x, y, rotation, mirrored]);

/** What the job has pinned starts out pinned. */
export function startDraft(job: Job, layout: Layout): Draft {
  let nextKey = 0;
  const sheets = layout.sheets.map((sheet, index) => {
    const pins = new Set(job.pinned?.[index]?.placements.map(identity));
    const placements = sheet.placements.map((each) => ({
      ...each,
      key: nextKey++,
      pinned: pins.has(identity(each)),
    }));
    return { ...sheet, placements };
  });
  return { sheets, takenOff: [], nextKey };
}

export const allCopies = ({ sheets }: Draft): Copy[] => sheets.flatMap(({ placements }) => placements);

export const copiesOf = (draft: Draft, keys: Keys): Copy[] =>
  allCopies(draft).filter(({ key }) => keys.has(key));

/** The index of the sheet with the first of these copies, or -1. */
export const sheetWith = ({ sheets }: Draft, keys: Keys): number =>
  sheets.findIndex(({ placements }) => placements.some(({ key }) => keys.has(key)));

/** Replaces each chosen copy by what `change` gives. Sheets without one stay the same objects. */
export function changeCopies(draft: Draft, keys: Keys, change: (copy: Copy) => Copy | Copy[]): Draft {
  const sheets = draft.sheets.map((sheet) =>
    sheet.placements.some(({ key }) => keys.has(key))
      ? {
          ...sheet,
          placements: sheet.placements.flatMap((copy) => (keys.has(copy.key) ? change(copy) : copy)),
        }
      : sheet,
  );
  return { ...draft, sheets };
}

export const setPinned = (draft: Draft, keys: Keys, pinned: boolean): Draft =>
  changeCopies(draft, keys, (copy) => ({ ...copy, pinned }));

/** The parts that have copies still to place. */
export function leftOver(job: Job, { sheets }: Draft): { part: string; quantity: number }[] {
  const placed = placedCounts(sheets);
  return job.parts
    .map(({ id, quantity }) => ({ part: id, quantity: quantity - (placed.get(id) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
}

/** The draft as the API takes it. */
export function finishDraft(draft: Draft): { sheets: Sheet[]; pins: { sheet: number; placement: number }[] } {
  const used = draft.sheets.filter(({ placements }) => placements.length > 0);
  return {
    sheets: used.map((sheet) => ({
      ...sheet,
      placements: sheet.placements.map(({ key: _key, pinned: _pinned, ...placement }) => placement),
    })),
    pins: used.flatMap(({ placements }, sheet) =>
      placements.flatMap(({ pinned }, placement) => (pinned ? [{ sheet, placement }] : [])),
    ),
  };
}
