import type { Transaction } from '@offcut/db';
import { Refusal } from '@offcut/runtime';

/** The most that a balance, a cap or one entry may come to. Twice this still fits GraphQL's 32-bit Int. */
export const MOST_CENTS = 1e9;

export interface Account {
  /** The ledger's sum: what can be spent now. Reservations are already taken off. */
  readonly balanceCents: number;
  readonly reservedCents: number;
  /** Charges since the first of the month, in UTC. */
  readonly spentThisMonthCents: number;
  readonly monthlyCapCents: number | null;
}

export const noOrganization = (): Refusal =>
  new Refusal('NOT_FOUND', 'There is no such organization.', 'organizationId');

/** One statement, so that a job that ends meanwhile counts as reserved or as spent, and never as neither. */
export async function accountOf(tx: Transaction, organizationId: string): Promise<Account> {
  const [account] = await tx.$queryRaw<Account[]>`
    SELECT o."monthlyCapCents",
      coalesce(sum(e."amountCents"), 0)::float8 AS "balanceCents",
      coalesce(sum(-e."amountCents") FILTER (WHERE e.kind IN ('RESERVATION', 'RELEASE')), 0)::float8
        AS "reservedCents",
      coalesce(sum(-e."amountCents") FILTER (
        WHERE e.kind = 'CHARGE' AND e."createdAt" >= date_trunc('month', now(), 'UTC')), 0)::float8
        AS "spentThisMonthCents"
    FROM "Organization" o LEFT JOIN "LedgerEntry" e ON e."organizationId" = o.id
    WHERE o.id = ${organizationId} GROUP BY o.id`;
  if (!account) throw noOrganization();
  return account;
}

export function checkCents(cents: number, least: number, most: number, field: string): void {
  if (Number.isInteger(cents) && cents >= least && cents <= most) return;
  const [from, to] = [least, most].map((limit) => limit.toLocaleString('en'));
  throw new Refusal('INVALID', `Give a whole number of cents from ${from} to ${to}.`, field);
}
