import { InputError, type Warning } from '@offcut/model';
import { quoteSome, warning } from '@offcut/model/warnings';
import { isOpenCutList } from './list-lines.ts';
import { ownRows } from './row-cells.ts';
import type { Table } from './table.ts';

/** A column that holds something and has no meaning, for the user to map. */
export interface UnknownColumn {
  readonly header: string;
  /** Its first few different values. */
  readonly samples: readonly string[];
}

const SAMPLES = 3;

function unusedIn({ headers, columns, rows, vocabulary }: Table): number[] {
  const used = new Set(columns.values());
  return [...headers.keys()].filter(
    (index) =>
      !used.has(index) &&
      vocabulary.mapped(headers[index]) !== 'ignore' &&
      rows.some(({ cells }) => cells[index]),
  );
}

/** The other columns of an OpenCutList export, such as its edges, have no meaning here that a user could give them. */
export function unknownColumnsOf(table: Table): UnknownColumn[] {
  if (table.columns.has('materialType') && table.columns.has('rawLength')) return [];
  const rows = ownRows(table);
  return unusedIn(table).flatMap((index) => {
    const samples = new Set<string>();
    for (const { cells } of rows)
      if (cells[index] && samples.add(cells[index].slice(0, 60)).size === SAMPLES) break;
    const header = table.headers[index];
    return header && !table.vocabulary.mapped(header) ? { header, samples: [...samples] } : [];
  });
}

/** Says what is assumed about the columns, and refuses a list whose quantities may be under an unknown header. */
export function columnWarnings(table: Table): Warning[] {
  const { name, headers, columns, rows, vocabulary } = table;
  if (headers.length === 0) return [warning('columns-assumed', { file: name })];
  const unused = unusedIn(table);
  const named = (indexes: number[]): string[] => indexes.map((index) => headers[index]);
  const warnings: Warning[] = [];
  if (!columns.has('quantity')) {
    const numeric = unused.filter((index) =>
      rows.some(({ cells }) => /^\d+([.,]0+)?$/.test(cells[index] ?? '')),
    );
    // OpenCutList's list of instances numbers its rows, each of which is one part.
    if (numeric.length > 0 && !(isOpenCutList(table) && numeric.join() === '0')) {
      throw new InputError(
        `${name} has no quantity column. If it is ${quoteSome(named(numeric))}, head it "Quantity".`,
      );
    }
    if (vocabulary.kind === 'parts')
      warnings.push(warning('quantity-assumed', { kind: 'column', file: name }));
  }
  if (unused.length > 0) warnings.push(warning('column-ignored', { file: name, columns: named(unused) }));
  return warnings;
}
