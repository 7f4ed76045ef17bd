// The name of a row's material, from the columns that tell one from another.
import { InputError } from '@offcut/model';
import { joinNames, type MaterialName } from '@offcut/planning';
import { parseName } from './cells.ts';
import type { Column, ListKind } from './columns.ts';
import type { CellReader } from './row-cells.ts';

const LONGEST_NAME = 200;
/** A material number has four decimals. A spreadsheet drops the 0 of 1.4310, and may write a comma. */
const NUMBERED = /^([1-3])[.,](\d{3,4})$/;

function parseMaterial(cell: string): string {
  if (cell.length > LONGEST_NAME)
    throw new InputError(`is longer than ${LONGEST_NAME} characters. Shorten it.`);
  const [, group, number] = NUMBERED.exec(cell) ?? [];
  return group ? `${group}.${number.padEnd(4, '0')}` : (parseName(cell)?.replace(/\s+/g, ' ') ?? '');
}

/** Steel of two grades is two materials, and so is stock of two colours. A part's colour may be only its paint. */
export function materialName(read: CellReader, kind: ListKind): Omit<MaterialName, 'thickness'> {
  const joined = (first: Column, second: Column): string =>
    joinNames(read(first, parseMaterial) ?? '', read(second, parseMaterial) ?? '');
  const name = joined('material', 'grade');
  if (kind === 'rack') return { name: joinNames(name, joined('colour', 'finish')) };
  const finish = name && joined('colour', 'finish');
  return finish ? { name, finish } : { name };
}
