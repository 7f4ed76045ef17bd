import type { Unit } from '@offcut/formats';
import { InputError, type Warning } from '@offcut/model';
import type { Tenant } from '../access/tenant.ts';
import { inApiWords, refusalOf } from '../drawings/wording.ts';
import type { NamedFile } from '../http/receive-files.ts';
import { itemOfStock } from './stock-document.ts';

const MOST_PIECES = 1000;

interface Outcome {
  readonly name: string;
  readonly stockItemIds: readonly string[];
  readonly warnings: readonly Warning[];
  readonly error: string | null;
}

/** Shelves each piece in a drawing. A file that is refused adds none, and its outcome says why. */
export async function uploadStock(tenant: Tenant, { name, bytes }: NamedFile, unit?: Unit): Promise<Outcome> {
  const options = unit ? { unit, forceUnit: true } : {};
  try {
    const { stock, warnings } = await tenant.run(name, 'readStock', bytes, name, options);
    if (stock.length > MOST_PIECES)
      throw new InputError(`${name} holds more than ${MOST_PIECES} pieces of stock. Split it.`);
    const data = stock.map((each) => itemOfStock(tenant.organizationId, each));
    const items = await tenant.change((tx) =>
      tx.stockItem.createManyAndReturn({ data, select: { id: true } }),
    );
    const notes = warnings.map(({ code, message, parameters }) => inApiWords({ code, message, parameters }));
    return { name, stockItemIds: items.map(({ id }) => id), warnings: notes, error: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name, stockItemIds: [], warnings: [], error: inApiWords(refusalOf(error)).message };
  }
}
