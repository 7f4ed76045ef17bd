import { hashToken, newToken } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { throttle } from '../access/throttle.ts';
import { mutation } from '../graphql/mutation.ts';
import { checkEmail } from '../input/checks.ts';
import { Role } from '../organizations/organization.graphql.ts';
import { Invitation } from './member.graphql.ts';
import { openInvitations } from './open-invitations.ts';
import { checkManages } from './role-rules.ts';

const DAYS = 7;

mutation('invitationCreate', {
  description: `Invites an address, in place of any earlier invitation to it. \`url\` works for ${DAYS} days and is shown only here. \`mailed\` says whether it was also sent, which takes a mail server and an inviter whose own address is verified.`,
  on: 'organization',
  needs: 'manageMembers',
  input: (t) => ({
    email: t.string({ required: true }),
    role: t.field({ type: Role, required: true, defaultValue: 'MEMBER' }),
  }),
  output: { invitation: Invitation, url: 'String', mailed: 'Boolean' },
  async run({ tenant, row: { id: organizationId, name }, input, context: { services, actor, caller } }) {
    const { role } = input;
    const email = checkEmail(input.email);
    checkManages(actor, organizationId, role);
    await throttle(services, `invite ${organizationId}`, 100, 60);
    const token = newToken();
    const invitation = await tenant.change(async (tx) => {
      if (await tx.user.count({ where: { email } }))
        throw new Refusal('ALREADY_MEMBER', `${email} is already a member.`, 'email');
      await tx.invitation.updateMany({
        where: { email, ...openInvitations() },
        data: { revokedAt: new Date() },
      });
      const expiresAt = new Date(Date.now() + DAYS * 86_400_000);
      const createdById = tenant.grantorId;
      const created = await tx.invitation.create({
        data: { organizationId, email, role, tokenHash: hashToken(token), expiresAt, createdById },
      });
      await tenant.audit('invitation.create', created.id, { email, role }, tx);
      return created;
    });

    const path = `/invitation?token=${token}`;
    // Otherwise anyone could have the service send mail in a name that is not theirs.
    const mailed = Boolean(services.settings.smtpUrl && actor.user?.emailVerifiedAt);
    if (mailed || !services.settings.smtpUrl) {
      const text = `${actor.user?.email ?? 'An admin'} has invited you to "${name}" on Offcut.\nOpen this link within ${DAYS} days to join:\n\n${services.url}${path}`;
      services.mailer.send({ to: email, subject: `Join ${name} on Offcut`, text });
    }
    return { invitation, url: caller.origin + path, mailed };
  },
});
