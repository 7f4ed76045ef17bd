import { accountMutation } from '../graphql/mutation.ts';
import { invalid } from '../input/checks.ts';
import { checkPassword } from '../logins/check-password.ts';
import { checkNewPassword, PASSWORD_RULE, replacePassword } from './new-password.ts';

accountMutation('passwordChange', {
  description:
    'Ends every session but this one. Someone who has no password gets one by `passwordResetRequest`.',
  access: 'user',
  input: (t) => ({
    currentPassword: t.string({ required: true }),
    newPassword: t.string({ required: true, description: PASSWORD_RULE }),
  }),
  output: {},
  async run({ currentPassword, newPassword }, context) {
    const { services, caller, actor } = context;
    const { email } = context.requireUser();
    checkNewPassword(newPassword, 'newPassword');
    const user = await checkPassword(services, email, currentPassword, caller.ip);
    if (!user || !(await replacePassword(services, user, newPassword, actor.sessionHash)))
      throw invalid('currentPassword', 'The current password is wrong.');
    await context.refresh();
    return {};
  },
});
