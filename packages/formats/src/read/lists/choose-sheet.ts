import { quote } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { tellingColumns } from './find-table.ts';
import { settleMerges } from './merged-cells.ts';
import { purposeOf } from './purpose.ts';
import { hasSizes } from './settle-columns.ts';
import type { Table, TableFinder } from './table.ts';
import type { Worksheet } from './workbook.ts';

/** How well a table fits what is sought, since one workbook may hold both the order and the rack. */
function fitOf(table: Table): number {
  // A cover sheet can have a cell that looks like a header, but not two side by side.
  if (tellingColumns(table) < 2) return 0;
  if (table.vocabulary.kind === 'rack') {
    const vocabulary = table.vocabulary.as('parts');
    const purpose = purposeOf({ ...table, vocabulary, columns: vocabulary.columnsOf(table.headers) });
    return { stock: 3, unsure: 2, parts: 1 }[purpose];
  }
  const isDrawn = !hasSizes(table.columns) || (table.columns.has('file') && table.guessedFile !== 'name');
  return { parts: 3, unsure: 2, stock: 1 }[isDrawn ? 'parts' : purposeOf(table)];
}

/** Is shown a workbook's sheets one by one, and keeps the first visible one with the list that fits best. */
export class SheetChoice {
  private readonly name: string;
  private readonly findTable: TableFinder;
  private readonly lists: string[] = [];
  private chosen?: { sheet: Worksheet; table: Table; fit: number };

  constructor(name: string, findTable: TableFinder) {
    this.name = name;
    this.findTable = findTable;
  }

  see(sheet: Worksheet): void {
    const table = this.findTable(`${this.name}, sheet ${quote(sheet.name)}`, sheet.rows);
    if (!table) return;
    const fit = fitOf(table);
    if (fit > 0) this.lists.push(sheet.name);
    if (!sheet.isHidden && fit > (this.chosen?.fit ?? -1)) this.chosen = { sheet, table, fit };
  }

  table(): Table | undefined {
    if (!this.chosen) return undefined;
    const { rows, name: read, epoch } = this.chosen.sheet;
    const found = this.chosen.table;
    const header = found.headers.length > 0 ? (rows[rows.length - found.rows.length - 1]?.number ?? 0) : 0;
    const table = settleMerges({ ...found, epoch }, header);
    const skipped = this.lists.filter((name) => name !== read);
    if (skipped.length === 0) return table;
    return {
      ...table,
      warnings: [warning('sheet-skipped', { file: this.name, read, skipped }), ...(table.warnings ?? [])],
    };
  }
}
