import type { Database, LedgerEntry, LedgerKind } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { sumBy } from 'es-toolkit/math/sumBy';

/** A reservation moves no money, so statements leave it out. */
const HOLDS: LedgerKind[] = ['RESERVATION', 'RELEASE'];

/** One calendar month in UTC. Opening plus credited less charged is closing. */
export interface Statement {
  /** Such as `2026-03`. */
  readonly month: string;
  readonly currency: string;
  readonly openingCents: number;
  /** Credit and top-ups, less refunds and disputes. */
  readonly creditedCents: number;
  readonly chargedCents: number;
  readonly closingCents: number;
  readonly entries: readonly LedgerEntry[];
}

const total = (entries: readonly LedgerEntry[]): number => sumBy(entries, ({ amountCents }) => amountCents);

export async function statementOf(
  db: Database,
  organizationId: string,
  month: string,
  currency: string,
): Promise<Statement> {
  if (!/^2\d{3}-(0[1-9]|1[0-2])$/.test(month))
    throw new Refusal('INVALID', 'Give a month such as 2026-03.', 'month');
  const start = new Date(`${month}-01T00:00:00Z`);
  const end = new Date(Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + 1));
  return db.transaction(organizationId, async ({ ledgerEntry }) => {
    const kind = { notIn: HOLDS };
    const before = await ledgerEntry.aggregate({
      where: { kind, createdAt: { lt: start } },
      _sum: { amountCents: true },
    });
    const entries = await ledgerEntry.findMany({
      where: { kind, createdAt: { gte: start, lt: end } },
      orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    });
    const openingCents = before._sum.amountCents ?? 0;
    const creditedCents = total(entries.filter((entry) => entry.kind !== 'CHARGE'));
    const chargedCents = creditedCents - total(entries);
    const closingCents = openingCents + total(entries);
    return { month, currency, openingCents, creditedCents, chargedCents, closingCents, entries };
  });
}

/** The months that have entries, the latest first. */
export async function statementMonths(db: Database, organizationId: string): Promise<string[]> {
  const rows = await db.transaction(
    organizationId,
    (tx) => tx.$queryRaw<{ month: string }[]>`
      SELECT DISTINCT to_char("createdAt" AT TIME ZONE 'UTC', 'YYYY-MM') AS month FROM "LedgerEntry"
      WHERE "organizationId" = ${organizationId} AND kind NOT IN ('RESERVATION', 'RELEASE') ORDER BY 1 DESC`,
  );
  return rows.map(({ month }) => month);
}

/** The apostrophe keeps a spreadsheet from running text as a formula. */
const textCell = (text: string): string => `"${text.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
const amountCell = (cents: number): string => (cents / 100).toFixed(2);

export function statementCsv({ month, currency, openingCents, entries }: Statement): string {
  const code = currency.toUpperCase();
  const rows = [
    ['Date', 'Kind', 'Description', 'Job', `Amount (${code})`, `Balance (${code})`],
    [`${month}-01T00:00:00.000Z`, '', 'Opening balance', '', '', amountCell(openingCents)],
  ];
  let balance = openingCents;
  for (const { createdAt, kind, description, jobId, amountCents } of entries) {
    balance += amountCents;
    const amounts = [amountCents, balance].map(amountCell);
    rows.push([createdAt.toISOString(), kind, textCell(description), jobId ?? '', ...amounts]);
  }
  return rows.map((row) => `${row.join(',')}\r\n`).join('');
}
