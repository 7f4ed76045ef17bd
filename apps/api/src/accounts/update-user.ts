import { checkName } from '../graphql/checks.ts';
import { accountMutation } from '../graphql/mutation.ts';
import { Viewer } from './viewer.ts';

accountMutation('userUpdate', {
  description: "Changes the viewer's name.",
  access: 'user',
  input: (t) => ({ name: t.string() }),
  output: { viewer: Viewer },
  async run({ name }, context) {
    const where = { id: context.requireUser().id };
    return {
      viewer: await context.services.db.system.user.update({ where, data: { name: checkName(name) } }),
    };
  },
});
