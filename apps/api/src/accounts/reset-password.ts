import { throttle } from '../access/throttle.ts';
import { accountMutation } from '../graphql/mutation.ts';
import { checkEmail } from '../input/checks.ts';
import { claimAccount } from './claim-account.ts';
import { mailToken, redeemToken } from './mailed-tokens.ts';
import { checkNewPassword, PASSWORD_RULE, replacePassword } from './new-password.ts';

accountMutation('passwordResetRequest', {
  description: 'Mails a link if the address has an account. The answer does not say whether it has.',
  access: 'public',
  input: (t) => ({ email: t.string({ required: true }) }),
  output: {},
  async run(input, { services, caller }) {
    const email = checkEmail(input.email);
    await throttle(services, `reset ${caller.ip}`, 50, 60);
    await throttle(services, `reset ${email}`, 5, 60);
    const user = await services.db.system.user.findUnique({ where: { email } });
    if (user) await mailToken(services, user, 'RESET_PASSWORD');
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
  async run(input, { services }) {
    const password = checkNewPassword(input.password, 'password');
    const user = await redeemToken(services, input.token, 'RESET_PASSWORD');
    await replacePassword(services, { id: user.id }, password);
    if (!user.emailVerifiedAt) await claimAccount(services, user);
    return { email: user.email };
  },
});
