import { Refusal } from '@offcut/runtime';
import { throttle } from '../access/throttle.ts';
import { accountMutation } from '../graphql/mutation.ts';
import { checkEmail, checkName } from '../input/checks.ts';
import { hashPassword } from '../logins/password.ts';
import { invitationFor, join } from '../members/open-invitations.ts';
import { createFirstOrganization } from '../organizations/first-organization.ts';
import { LengthUnit } from '../organizations/organization.graphql.ts';
import { mailToken } from './mailed-tokens.ts';
import { checkNewPassword, PASSWORD_RULE } from './new-password.ts';

accountMutation('userSignUp', {
  description:
    'Makes an account with an organization of its own, or joins one by invitation. Sign in through next-auth afterward.',
  access: 'public',
  input: (t) => ({
    email: t.string({ required: true }),
    password: t.string({ required: true, description: PASSWORD_RULE }),
    name: t.string(),
    organizationName: t.string({ description: 'By default it is named after the person.' }),
    unit: t.field({ type: LengthUnit }),
    invitationToken: t.string({ description: 'Joins that organization instead of making one.' }),
  }),
  output: { organizationId: 'ID' },
  async run(input, { services, caller }) {
    const email = checkEmail(input.email);
    const password = checkNewPassword(input.password, 'password');
    const name = checkName(input.name || undefined);
    const organizationName = checkName(input.organizationName || undefined, 'organizationName');
    const invitation = input.invitationToken
      ? await invitationFor(services, input.invitationToken, email)
      : undefined;
    if (!invitation && !services.settings.isSignUpOpen)
      throw new Refusal('SIGN_UP_CLOSED', 'You need an invitation to use this service.');
    await throttle(services, `sign-up ${caller.ip}`, services.settings.signUpsPerHour, 60);

    const data = { email, name, passwordHash: await hashPassword(password, services.settings.passwordCost) };
    const [user] = await services.db.system.user.createManyAndReturn({ data, skipDuplicates: true });
    if (!user)
      throw new Refusal(
        'EMAIL_TAKEN',
        'This address has an account. Sign in, or reset its password.',
        'email',
      );
    await mailToken(services, user, 'VERIFY_EMAIL');
    if (invitation) return { organizationId: await join(services, invitation, user) };
    return {
      organizationId: (
        await createFirstOrganization(services, user, organizationName, input.unit ?? undefined)
      ).id,
    };
  },
});
