import type { LedgerKind, Transaction } from '@offcut/db';

export interface NewEntry {
  readonly organizationId: string;
  readonly kind: LedgerKind;
  readonly amountCents: number;
  /** Names the event. An entry whose key is in the ledger already is left out. */
  readonly key: string;
  readonly jobId?: string;
  readonly description: string;
}

/** The only way into the ledger. Returns how many entries were new. Those of no amount are not kept. */
export async function enter(tx: Transaction, ...entries: NewEntry[]): Promise<number> {
  const data = entries.filter(({ amountCents }) => amountCents !== 0);
  return data.length === 0 ? 0 : (await tx.ledgerEntry.createMany({ data, skipDuplicates: true })).count;
}
