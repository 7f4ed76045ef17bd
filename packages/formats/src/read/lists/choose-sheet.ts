import { quote } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { tellingColumns } from './find-table.ts';
import { settleMerges } from './merged-cells.ts';
import { isRackOfDrawings, purposeOf } from './purpose.ts';
import { hasSizes } from './settle-columns.ts';
import type { Table, TableFinder } from './table.ts';
import type { Worksheet } from './workbook.ts';

/** The fit of a rack where the order is sought, and of an order where the rack is. */
const OTHER_KIND = 1;

/** How well a table fits what is sought, since one workbook may hold both the order and the rack. */
function fitOf(table: Table): number {
  // A cover sheet can have a cell that looks like a header, but not two side by side.
  if (tellingColumns(table) < 2) return 0;
  if (table.vocabulary.kind === 'rack') {
    const vocabulary = table.vocabulary.as('parts');
    const purpose = purposeOf({ ...table, vocabulary, columns: vocabulary.columnsOf(table.headers) });
    return { stock: 3, unsure: 2, parts: OTHER_KIND }[purpose];
  }
  const { columns, headers, vocabulary, guessedFile } = table;
  const asRack = vocabulary.as('rack').columnsOf(headers);
  if (isRackOfDrawings(table) || (asRack.has('onHand') && !hasSizes(columns))) return OTHER_KIND;
  // Bestand is a file in Dutch, and the stock in German.
  const hasFiles =
    columns.has('file') && guessedFile !== 'name' && columns.get('file') !== asRack.get('quantity');
  const isDrawn = !hasSizes(columns) || hasFiles;
  return { parts: 3, unsure: 2, stock: OTHER_KIND }[isDrawn ? 'parts' : purposeOf(table)];
}

/** Is shown a workbook's sheets one by one, and keeps the first visible one with the list that fits best. */
export class SheetChoice {
  private readonly name: string;
  private readonly findTable: TableFinder;
  private readonly lists: { name: string; fit: number }[] = [];
  private chosen?: { sheet: Worksheet; table: Table; fit: number };

  constructor(name: string, findTable: TableFinder) {
    this.name = name;
    this.findTable = findTable;
  }

  see(sheet: Worksheet): void {
    const table = this.findTable(`${this.name}, sheet ${quote(sheet.name)}`, sheet.rows);
    if (!table) return;
    const fit = fitOf(table);
    if (fit > 0) this.lists.push({ name: sheet.name, fit });
    if (!sheet.isHidden && fit > (this.chosen?.fit ?? -1)) this.chosen = { sheet, table, fit };
  }

  table(): Table | undefined {
    if (!this.chosen) return undefined;
    const { rows, name: read, epoch } = this.chosen.sheet;
    const found = this.chosen.table;
    const header = found.headers.length > 0 ? (rows[rows.length - found.rows.length - 1]?.number ?? 0) : 0;
    const table = settleMerges({ ...found, epoch }, header);
    const others = this.lists.filter(({ name }) => name !== read);
    // The workbook's rack is read from its own sheet, and so is its order.
    const twin = this.chosen.fit > OTHER_KIND && others.find(({ fit }) => fit === OTHER_KIND);
    const skipped = others.flatMap((other) => (other === twin ? [] : other.name));
    if (skipped.length === 0) return table;
    const sought =
      found.vocabulary.kind === 'rack' || hasSizes(found.columns) ? { sought: found.vocabulary.kind } : {};
    return {
      ...table,
      warnings: [
        warning('sheet-skipped', { file: this.name, read, skipped, ...sought }),
        ...(table.warnings ?? []),
      ],
    };
  }
}
