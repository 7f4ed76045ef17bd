import { accountMutation } from '../graphql/mutation.ts';
import { throttle } from '../logins/throttle.ts';
import { mailToken, redeemToken } from './mailed-tokens.ts';

accountMutation('emailVerificationSend', {
  description: "Mails a new link to the viewer's address, unless it is verified.",
  access: 'user',
  output: {},
  async run(_, context) {
    const user = context.requireUser();
    if (user.emailVerifiedAt) return {};
    await throttle(context.services, `verify ${user.id}`, 5, 60);
    await mailToken(context.services, user, 'VERIFY_EMAIL');
    return {};
  },
});

accountMutation('emailVerify', {
  description: 'Verifies an address with the token from the mail.',
  access: 'public',
  input: (t) => ({ token: t.string({ required: true }) }),
  output: { email: 'String' },
  async run({ token }, { services }) {
    const id = await redeemToken(services, token, 'VERIFY_EMAIL');
    const { email } = await services.db.system.user.update({
      where: { id },
      data: { emailVerifiedAt: new Date() },
    });
    return { email };
  },
});
