import { accountMutation } from '../graphql/mutation.ts';
import { checkName } from '../input/checks.ts';
import { Viewer } from './viewer.graphql.ts';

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
