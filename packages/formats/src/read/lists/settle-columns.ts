// Columns whose meaning depends on their neighbours, or on what they hold.
import { type Column, type ListKind, plainWords, wordSet } from './columns.ts';
import { isRemarkOnTime } from './dates.ts';
import { unitOfHeader } from './headers.ts';
import { isMaterialType, isStockKind } from './material-types.ts';

type Columns = ReadonlyMap<Column, number>;

/** Whether the columns can give a part or a sheet its size. */
export const hasSizes = (columns: Columns): boolean =>
  columns.has('size') ||
  columns.has('diameter') ||
  (columns.has('length') && columns.has('width')) ||
  columns.has('rawLength');

export const SIZE_COLUMNS: readonly Column[] = [
  ...['length', 'width', 'rawLength', 'rawWidth'],
  ...['size', 'diameter', 'innerDiameter'],
] as Column[];

/** No sheet is thicker, in millimetres. */
const THICKEST = 100;

const DEPTHS = wordSet('depth, tiefe, profondeur, profundidad, profondità, diepte, глубина');

/** `cellsAt` gives the filled cells of a column, and `headerAt` its header unless the user has mapped it. */
export function settleColumns(
  columns: Map<Column, number>,
  cellsAt: (index: number) => string[],
  headerAt: (index: number) => string,
): void {
  const header = (column: Column): string => headerAt(columns.get(column) ?? -1) ?? '';
  const firstWord = (column: Column): string => plainWords(/\p{L}+/u.exec(header(column))?.[0] ?? '');
  const cells = (column: Column): string[] => (columns.has(column) ? cellsAt(columns.get(column) ?? -1) : []);
  /** Drops `from`, which becomes `to` unless there is one. */
  const move = (from: Column, to?: Column): void => {
    const index = columns.get(from);
    columns.delete(from);
    if (to && index !== undefined && !columns.has(to)) columns.set(to, index);
  };

  // By itself, a "cut length" is the way round a part.
  if (!(columns.has('rawLength') && columns.has('rawWidth'))) {
    move('rawLength', 'length');
    move('rawWidth', 'width');
  }
  if (columns.has('length') && columns.has('width')) {
    const isThin = cells('height').every((cell) => Number.parseFloat(cell.replace('~', '')) <= THICKEST);
    const isFree = !(['file', 'gauge', 'rawThickness'] as const).some((column) => columns.has(column));
    move('height', isThin && isFree ? 'thickness' : undefined);
  } else if (columns.has('height') && (columns.has('length') || columns.has('width'))) {
    // The grain runs up a door, and across the width of a shelf.
    if (columns.has('width') && !DEPTHS.has(firstWord('height'))) move('height', 'length');
    else {
      move('width', 'length');
      move('height', 'width');
    }
  } else move('height');
  // A garment's size is S or 38.
  if (!cells('size').some((cell) => /\d.*[x×*х].*\d|^([ø⌀∅]|d(ia)?\b|d\d)/i.test(cell.slice(0, 100))))
    move('size');
  if (cells('due').length > 0 && cells('due').every(isRemarkOnTime)) move('due');
  // Elsewhere, LT is a lead time, and S a garment's size.
  if (
    firstWord('due') === 'lt' &&
    !cells('due').some((cell) => /\d\D+\d+\D+\d|^\d+\.\d+\.$|^\d{5}$/.test(cell.slice(0, 30)))
  )
    move('due');
  if (firstWord('thickness') === 's' && !hasSizes(columns)) move('thickness');
  if (!cells('kind').some(isStockKind)) move('kind');
  if (!cells('materialType').some(isMaterialType)) move('materialType', 'material');
}

/** What holds in only one kind of list. */
export function settleByKind(columns: Map<Column, number>, kind: ListKind, headers: readonly string[]): void {
  const quantity = columns.get('quantity') ?? -1;
  if (kind === 'parts' && !columns.has('material') && !columns.has('grade')) {
    columns.delete('colour');
    columns.delete('finish');
  }
  const isRun = ['m', 'yd', 'ft'].includes(unitOfHeader(headers[quantity]) ?? '');
  if (kind === 'rack' && isRun && !columns.has('onHand')) columns.set('onHand', quantity).delete('quantity');
}
