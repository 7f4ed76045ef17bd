import type { Tenant } from '../access/tenant.ts';
import { checkManages, checkOwnerRemains, revokeGrants } from './role-rules.ts';

export type Member = { readonly id: string } | { readonly userId: string };

/** Returns the id of the membership that has ended. */
export function removeMember(tenant: Tenant, where: Member): Promise<string> {
  const { organizationId } = tenant;
  return tenant.change(async (tx) => {
    const membership = await tx.membership.findFirstOrThrow({ where, include: { user: true } });
    const { id, userId, role, user } = membership;
    const isSelf = userId === tenant.userId;
    if (!isSelf) checkManages(tenant.actor, organizationId, role);
    await tenant.audit(isSelf ? 'member.leave' : 'member.remove', userId, { email: user.email, role }, tx);
    await tx.membership.delete({ where: { id } });
    await checkOwnerRemains(tx);
    await revokeGrants(tx, membership);
    await tenant.services.queue.announceAccessChange({ organizationId }, tx);
    return id;
  });
}
