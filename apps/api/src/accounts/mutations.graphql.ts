import { accountMutation } from '../graphql/mutation.ts';
import { LengthUnit } from '../organizations/organization.graphql.ts';
import { changePassword } from './change-password.ts';
import { PASSWORD_RULE } from './new-password.ts';
import { requestPasswordReset, resetPassword } from './reset-password.ts';
import { signUp } from './sign-up.ts';
import { updateUser } from './update-user.ts';
import { sendVerification, verifyEmail } from './verify-email.ts';
import { Viewer } from './viewer.graphql.ts';

accountMutation('passwordChange', {
  description:
    'Ends every session but this one. Someone who has no password gets one by `passwordResetRequest`.',
  access: 'user',
  input: (t) => ({
    currentPassword: t.string({ required: true }),
    newPassword: t.string({ required: true, description: PASSWORD_RULE }),
  }),
  output: {},
  async run(input, context) {
    const { services, caller, actor } = context;
    await changePassword(services, context.requireUser(), input, {
      ip: caller.ip,
      sessionHash: actor.sessionHash,
    });
    await context.refresh();
    return {};
  },
});

accountMutation('passwordResetRequest', {
  description: 'Mails a link if the address has an account. The answer does not say whether it has.',
  access: 'public',
  input: (t) => ({ email: t.string({ required: true }) }),
  output: {},
  async run({ email }, { services, caller }) {
    await requestPasswordReset(services, email, caller.ip);
    return {};
  },
});

accountMutation('passwordReset', {
  description:
    'Sets a password with the token from the mail. It ends every session, and verifies the address. If that was unverified, the API keys and invitations made with the account are revoked.',
  access: 'public',
  input: (t) => ({
    token: t.string({ required: true }),
    password: t.string({ required: true, description: PASSWORD_RULE }),
  }),
  output: { email: 'String' },
  run: async (input, { services }) => ({ email: (await resetPassword(services, input)).email }),
});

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
  run: async (input, { services, caller }) => ({ organizationId: await signUp(services, input, caller.ip) }),
});

accountMutation('userUpdate', {
  description: "Changes the viewer's name.",
  access: 'user',
  input: (t) => ({ name: t.string() }),
  output: { viewer: Viewer },
  run: async (input, context) => ({
    viewer: await updateUser(context.services, context.requireUser(), input),
  }),
});

accountMutation('emailVerificationSend', {
  description: "Mails a new link to the viewer's address, unless it is verified.",
  access: 'user',
  output: {},
  async run(_, context) {
    await sendVerification(context.services, context.requireUser());
    return {};
  },
});

accountMutation('emailVerify', {
  description:
    'Verifies an address with the token from the mail. The viewer must be signed in to that account.',
  access: 'public',
  input: (t) => ({ token: t.string({ required: true }) }),
  output: { email: 'String' },
  run: async ({ token }, { services, actor }) => ({
    email: (await verifyEmail(services, actor, token)).email,
  }),
});
