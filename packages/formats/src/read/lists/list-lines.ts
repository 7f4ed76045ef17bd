import { InputError, type Part, parseUnit, quote, type Unit, type Warning } from '@offcut/model';
import { quoteSome, warning } from '@offcut/model/warnings';
import { parsePriority, parseQuantity, parseRotationStep, parseRotations, parseYesNo } from './cells.ts';
import type { Column } from './columns.ts';
import type { Row, Table } from './table.ts';

/** What one row of a parts list asks for. */
export interface Line {
  readonly quantity: number;
  readonly name?: string;
  readonly unit?: Unit;
  /** Only what the row fills in. The rest stays as the drawing has it. */
  readonly rules: Partial<Pick<Part, 'rotations' | 'mirror' | 'priority' | 'filler'>>;
}

export const cellOf = ({ columns }: Table, { cells }: Row, column: Column): string =>
  cells[columns.get(column) ?? -1] ?? '';

export const rowName = (table: Table, row: Row): string => `${table.name}, row ${row.number}`;

/** East Asian keyboards type digits and letters at full width. */
const narrowed = (cell: string): string => cell.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

function unitOfCell(cell: string): Unit | undefined {
  // In a bill of materials, "unit" is what the quantity counts.
  if (/^(pcs?|pieces?|ea|each|stk?|stück)\.?$/i.test(cell)) return undefined;
  try {
    return parseUnit(cell);
  } catch {
    throw new InputError('must be the unit of the drawing, such as mm or in.');
  }
}

export function readLine(table: Table, row: Row, warnings: Warning[]): Line {
  const read = <Value>(column: Column, parse: (cell: string) => Value): Value | undefined => {
    const cell = cellOf(table, row, column);
    try {
      return /^([-–—]|n\/a)?$/i.test(cell) ? undefined : parse(narrowed(cell));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${rowName(table, row)}: the ${column} ${quote(cell)} ${error.message}`);
    }
  };
  const quantity = read('quantity', parseQuantity);
  if (quantity === undefined && table.columns.has('quantity')) {
    warnings.push(warning('quantity-assumed', { kind: 'row', file: table.name, row: row.number }));
  }
  const rules = {
    rotations: read('rotation', parseRotations) ?? read('step', parseRotationStep),
    mirror: read('mirror', parseYesNo),
    priority: read('priority', parsePriority),
    filler: read('filler', parseYesNo),
  };
  return {
    quantity: quantity ?? 1,
    name: read('name', String),
    unit: read('unit', unitOfCell),
    rules: Object.fromEntries(Object.entries(rules).filter(([, value]) => value !== undefined)),
  };
}

/** Says what is assumed about the columns, and refuses a list whose quantities may be under an unknown header. */
export function columnWarnings({ name, headers, columns, rows }: Table): Warning[] {
  if (headers.length === 0) return [warning('columns-assumed', { file: name })];
  const used = new Set(columns.values());
  const unused = [...headers.keys()].filter(
    (index) => !used.has(index) && rows.some(({ cells }) => cells[index]),
  );
  const named = (indexes: number[]): string[] => indexes.map((index) => headers[index]);
  const warnings: Warning[] = [];
  if (!columns.has('quantity')) {
    const numeric = unused.filter((index) =>
      rows.some(({ cells }) => /^\d+([.,]0+)?$/.test(cells[index] ?? '')),
    );
    if (numeric.length > 0) {
      throw new InputError(
        `${name} has no quantity column. If it is ${quoteSome(named(numeric))}, head it "Quantity".`,
      );
    }
    warnings.push(warning('quantity-assumed', { kind: 'column', file: name }));
  }
  if (unused.length > 0) warnings.push(warning('column-ignored', { file: name, columns: named(unused) }));
  return warnings;
}
