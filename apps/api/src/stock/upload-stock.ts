import type { Unit } from '@offcut/formats';
import type { Stock } from '@offcut/model';
import { InputError, type Warning } from '@offcut/model';
import type { Tenant } from '../access/tenant.ts';
import { fewAtOnce } from '../drawings/read-source.ts';
import { inApiWords, refusalOf } from '../drawings/wording.ts';
import type { NamedFile } from '../http/receive-files.ts';
import { openStock } from './movements.ts';
import { itemOfStock } from './stock-document.ts';

const MOST_PIECES = 1000;

interface Outcome {
  readonly name: string;
  readonly stockItemIds: readonly string[];
  readonly warnings: readonly Warning[];
  readonly error: string | null;
}

async function readPieces(
  { run }: Tenant,
  { name, bytes }: NamedFile,
  unit?: Unit,
): Promise<Omit<Outcome, 'stockItemIds'> & { stock: readonly Stock[] }> {
  try {
    const { stock, warnings } = await run(
      name,
      'readStockFile',
      bytes,
      name,
      unit ? { unit, forceUnit: true } : {},
    );
    if (stock.length > MOST_PIECES)
      throw new InputError(`${name} holds more than ${MOST_PIECES} pieces of stock. Split it.`);
    const notes = warnings.map(({ code, message, parameters }) => inApiWords({ code, message, parameters }));
    return { name, stock, warnings: notes, error: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name, stock: [], warnings: [], error: inApiWords(refusalOf(error)).message };
  }
}

/** Shelves each piece in some drawings, as one change. A file that is refused adds none, and its outcome says why. */
export async function uploadStock(
  tenant: Tenant,
  files: readonly NamedFile[],
  unit?: Unit,
): Promise<Outcome[]> {
  const readings = await fewAtOnce(files.map((file) => () => readPieces(tenant, file, unit)));
  return tenant.change(async (tx) => {
    const outcomes: Outcome[] = [];
    for (const { stock, ...outcome } of readings) {
      const data = stock.map((each) => itemOfStock(tenant.organizationId, each));
      const items = await openStock(tx, tenant, data);
      outcomes.push({ ...outcome, stockItemIds: items.map(({ id }) => id) });
    }
    return outcomes;
  });
}
