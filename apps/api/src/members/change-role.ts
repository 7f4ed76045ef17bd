import { mutation } from '../graphql/mutation.ts';
import { Role } from '../organizations/organization.graphql.ts';
import { Membership } from './member.graphql.ts';
import { checkManages, checkOwnerRemains, revokeGrants } from './role-rules.ts';

mutation('membershipUpdate', {
  description:
    "Changes a member's role. Their API keys and invitations that are above the new role are revoked.",
  on: 'membership',
  needs: 'manageMembers',
  input: (t) => ({ role: t.field({ type: Role, required: true }) }),
  output: { membership: Membership },
  async run({ tenant, row: { id, organizationId }, input: { role }, context }) {
    const membership = await tenant.change(async (tx) => {
      const before = await tx.membership.findFirstOrThrow({ where: { id }, include: { user: true } });
      for (const each of [before.role, role]) checkManages(context.actor, organizationId, each);
      const after = await tx.membership.update({ where: { id }, data: { role } });
      await checkOwnerRemains(tx);
      await revokeGrants(tx, after, role);
      await tenant.audit(
        'member.role',
        after.userId,
        { email: before.user.email, from: before.role, to: role },
        tx,
      );
      await context.services.queue.announceAccessChange({ organizationId }, tx);
      return after;
    });
    await context.refresh();
    return { membership };
  },
});
