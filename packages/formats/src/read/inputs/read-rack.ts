import { InputError, type Stock, type Warning } from '@offcut/model';
import { rackItemOf } from '@offcut/planning';
import { Vocabulary } from '../lists/headers.ts';
import { type RackFile, rackOfTable, requiredRack } from '../lists/rack/rack-list.ts';
import { csvTable, workbookTable } from '../lists/read-table.ts';
import { cellOf, isBlank, ownRows } from '../lists/row-cells.ts';
import { RowFiles } from '../lists/row-files.ts';
import { isWorkbookName, type Row } from '../lists/table.ts';
import { openDrawing } from '../open-drawing.ts';
import { fieldOf, isJson } from './documents.ts';
import { orderFolder } from './entries.ts';
import { parseJson } from './json.ts';
import { materialInJson } from './json-material.ts';
import type { InputOptions } from './read-input.ts';
import { isRackText, readStock } from './read-stock.ts';

export type { RackFile };

/** A rack from a list, or from any other stock file. `folder` holds the drawings that a list names. */
export async function readRack(
  bytes: Uint8Array,
  name: string,
  options: InputOptions = {},
): Promise<RackFile> {
  if (!isWorkbookName(name) && !isRackText(bytes, name, options)) {
    const { stock, warnings } = readStock(await openDrawing(bytes, name), name, options);
    const listed = isJson(bytes, name) && fieldOf(parseJson(bytes, name), 'stock');
    const items = stock.map((each, index) => {
      const material = materialInJson(fieldOf(listed, String(index)));
      const isRemnant = fieldOf(fieldOf(listed, String(index)), 'remnant') === true;
      return { ...rackItemOf(each), ...(material && { material }), ...(isRemnant && { isRemnant }) };
    });
    return { items, warnings };
  }
  const place = { folder: options.folder ?? orderFolder('', []), path: '' };
  const vocabulary = new Vocabulary('rack', options.columns);
  const table = requiredRack(
    await (isWorkbookName(name)
      ? workbookTable(bytes, name, vocabulary)
      : csvTable(bytes, name, vocabulary, place)),
    name,
  );
  const files = new RowFiles(table, place);
  const drawn = new Map<Row, readonly Stock[] | InputError>();
  const notes: Warning[] = [];
  for (const row of ownRows(table).filter((each) => !isBlank(cellOf(table, each, 'file')))) {
    try {
      const found = await files.of(row);
      if (!found) continue;
      const { stock, warnings } = readStock(
        await openDrawing(await found.file.read(), found.path),
        found.path,
        options,
      );
      drawn.set(row, stock);
      notes.push(...warnings);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      drawn.set(row, error);
    }
  }
  const rack = rackOfTable(table, options, drawn);
  return { ...rack, warnings: [...rack.warnings, ...notes] };
}
