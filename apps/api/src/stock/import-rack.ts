import type { ListOptions, ListPreview, Unit } from '@offcut/formats';
import { InputError, type Warning } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import { omitBy } from 'es-toolkit';
import type { Tenant } from '../access/tenant.ts';
import { inApiWords, refusalOf } from '../drawings/wording.ts';
import type { NamedFile } from '../http/receive-files.ts';
import {
  type ColumnInput,
  checkColumns,
  isByNumber,
  MEANINGS,
  rememberColumns,
} from '../lists/list-columns.ts';
import { listOptions } from '../lists/read-list.ts';
import { shortHash } from '../short-hash.ts';
import { type RackChanges, shelveRack } from './shelve-rack.ts';

const MOST_ITEMS = 5000;
const LIST_NAME = /\.(csv|tsv|txt|xls[xm]?)$/i;

interface Asked {
  /** Of sizes that name none. The organization's by default. */
  readonly unit?: Unit;
  /** They go before the remembered ones, and are remembered once the list is applied, unless that is turned off. */
  readonly columns?: readonly ColumnInput[];
  readonly remember?: boolean;
  readonly preview?: boolean;
  /** The digest of a preview. If the list would now do something else, that is shown and nothing is applied. */
  readonly expect?: string;
}

/** How a list's columns were understood, and what they can be. */
interface Table extends Pick<ListPreview, 'hasHeader' | 'columns'> {
  readonly meanings: readonly { readonly meaning: string; readonly label: string }[];
}

interface Outcome {
  readonly files: readonly { name: string; warnings: readonly Warning[]; error: string | null }[];
  readonly isApplied: boolean;
  readonly table?: Table;
  readonly changes?: RackChanges;
  readonly digest?: string;
}

/** Undoes the transaction. A preview is the import itself, undone, so the two cannot differ. */
class OnlyShown extends Error {
  constructor(readonly changes: RackChanges) {
    super('The import was only to be shown.');
  }
}

const digestOf = (changes: RackChanges): string =>
  shortHash(JSON.stringify([changes.materials, changes.items]));

async function tableOf({ run }: Tenant, { name, bytes }: NamedFile, options: ListOptions): Promise<Table> {
  const { hasHeader, columns } = await run(name, 'previewList', bytes, name, options, 'rack');
  return {
    hasHeader,
    columns,
    meanings: MEANINGS.rack.map(({ column, label }) => ({ meaning: column, label })),
  };
}

/** All or nothing. The files beside the list are the drawings that it names. */
export async function importRack(
  tenant: Tenant,
  files: readonly NamedFile[],
  asked: Asked,
): Promise<Outcome> {
  const list = files.find(({ name }) => LIST_NAME.test(name)) ?? files[0];
  const { name } = list;
  const mapping = checkColumns(asked.columns, 'rack');
  const options = {
    ...(await listOptions(tenant, mapping, 'rack')),
    ...(asked.unit && { unit: asked.unit }),
  };
  let table: Table | undefined;
  let warnings: readonly Warning[] = [];
  const outcome = (changes: RackChanges, isApplied: boolean): Outcome => ({
    ...{ files: [{ name, warnings, error: null }], isApplied, table },
    ...{ changes, digest: digestOf(changes) },
  });
  try {
    if (LIST_NAME.test(name)) table = await tableOf(tenant, list, options);
    const others = files.filter((file) => file !== list);
    const rack = await tenant.run(name, 'readRackFile', list, others, options);
    if (rack.items.length > MOST_ITEMS)
      throw new InputError(
        `${name} holds more than ${MOST_ITEMS.toLocaleString('en')} items of stock. Split it.`,
      );
    warnings = rack.warnings.map(({ code, message, parameters }) =>
      inApiWords({ code, message, parameters }),
    );
    return await tenant.change(async (tx) => {
      const changes = await shelveRack(tx, tenant, rack, `Imported from ${name}`);
      // A repeat of a request that was applied has nothing left to do.
      const isDone = changes.items.length + changes.materials.length === 0;
      if (asked.preview || (asked.expect && asked.expect !== digestOf(changes) && !isDone))
        throw new OnlyShown(changes);
      if (asked.remember !== false)
        await rememberColumns(
          tenant,
          tx,
          omitBy(mapping, (_, header) => isByNumber(header)) as typeof mapping,
          'rack',
        );
      return outcome(changes, true);
    });
  } catch (error) {
    if (error instanceof OnlyShown) return outcome(error.changes, false);
    const refused = (message: string): Outcome => ({
      files: [{ name, warnings, error: message }],
      isApplied: false,
      table,
    });
    if (error instanceof InputError) return refused(inApiWords(refusalOf(error)).message);
    if (error instanceof Refusal && error.code === 'INVALID') return refused(`${name}: ${error.message}`);
    throw error;
  }
}
