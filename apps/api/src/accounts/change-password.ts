import { invalid } from '../graphql/checks.ts';
import { accountMutation } from '../graphql/mutation.ts';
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
    const { id, email } = context.requireUser();
    checkNewPassword(newPassword, 'newPassword');
    if (!(await checkPassword(services, email, currentPassword, caller.ip)))
      throw invalid('currentPassword', 'The current password is wrong.');
    await replacePassword(services, id, newPassword, actor.sessionHash);
    return {};
  },
});
