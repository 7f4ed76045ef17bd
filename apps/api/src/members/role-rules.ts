import { type Membership, Role, type Transaction } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import type { Actor } from '../access/actor.ts';
import { canManageRole, isAtLeast } from '../access/permissions.ts';

export function checkManages(actor: Actor, organizationId: string, role: Role): void {
  if (!canManageRole(actor, organizationId, role))
    throw new Refusal('FORBIDDEN', 'Only an owner can make or change an owner.');
}

/** Call it after the change, so that refusing undoes it. */
export async function checkOwnerRemains(tx: Transaction): Promise<void> {
  if ((await tx.membership.count({ where: { role: 'OWNER' } })) === 0)
    throw new Refusal(
      'LAST_OWNER',
      'An organization needs an owner. Make someone else one first, or delete the organization.',
    );
}

/** The keys and invitations that a person has made must not keep open a door that their role no longer does. */
export async function revokeGrants(tx: Transaction, { userId }: Membership, newRole?: Role): Promise<void> {
  const beyond = Object.values(Role).filter((role) => !isAtLeast(newRole, role));
  const where = { createdById: userId, role: { in: beyond }, revokedAt: null };
  await tx.apiKey.updateMany({ where, data: { revokedAt: new Date() } });
  await tx.invitation.updateMany({ where: { ...where, acceptedAt: null }, data: { revokedAt: new Date() } });
}
