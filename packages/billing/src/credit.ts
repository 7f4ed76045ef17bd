import { randomUUID } from 'node:crypto';
import {
  type Database,
  type LengthUnit,
  lockOrganization,
  type Organization,
  type Transaction,
} from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { accountOf, checkCents, MOST_CENTS } from './account.ts';
import { enter } from './ledger.ts';

export interface NewOrganization {
  readonly name: string;
  readonly ownerId: string;
  readonly unit?: LengthUnit;
}

/** The welcome credit is the person's, once: founding another organization earns none. */
export async function createOrganization(
  tx: Transaction,
  { name, ownerId, unit }: NewOrganization,
  welcomeCents: number,
): Promise<Organization> {
  const organization = await tx.organization.create({
    data: { name, unit, memberships: { create: { userId: ownerId, role: 'OWNER' } } },
  });
  await enter(tx, {
    organizationId: organization.id,
    kind: 'WELCOME',
    amountCents: welcomeCents,
    key: `welcome:${ownerId}`,
    description: 'Welcome credit',
  });
  return organization;
}

export interface Grant {
  readonly organizationId: string;
  /** Below zero, it takes credit back. */
  readonly amountCents: number;
  readonly description?: string;
  /** Such as an invoice's number. A grant with the same reference is made once. */
  readonly reference?: string;
}

/** Enters the operator's grant, and says whether it was new. */
export async function grant(tx: Transaction, request: Grant): Promise<boolean> {
  const { organizationId, amountCents, description = 'Credit from the operator' } = request;
  checkCents(amountCents, -MOST_CENTS, MOST_CENTS, 'amountCents');
  await lockOrganization(tx, organizationId);
  const { balanceCents, reservedCents } = await accountOf(tx, organizationId);
  const key = `grant:${organizationId}:${request.reference ?? randomUUID()}`;
  const earlier = await tx.ledgerEntry.findUnique({ where: { key } });
  if (earlier?.amountCents === amountCents) return false;
  if (earlier)
    throw new Refusal(
      'IDEMPOTENCY_CONFLICT',
      `That reference was used for ${earlier.amountCents} cents. Give another.`,
    );
  const room = MOST_CENTS - balanceCents - reservedCents;
  checkCents(amountCents, Math.min(0, -balanceCents), Math.max(0, room), 'amountCents');
  return (await enter(tx, { organizationId, kind: 'GRANT', amountCents, key, description })) > 0;
}

export async function setMonthlyCap(db: Database, id: string, cents: number | null): Promise<Organization> {
  if (cents !== null) checkCents(cents, 0, MOST_CENTS, 'monthlyCapCents');
  return db.organization(id).organization.update({ where: { id }, data: { monthlyCapCents: cents } });
}
