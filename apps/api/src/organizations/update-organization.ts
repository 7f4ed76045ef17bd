import { mutation } from '../graphql/mutation.ts';
import { Organization } from '../graphql/objects.ts';
import { checkName, given } from '../input/checks.ts';
import { LengthUnit } from './organization.graphql.ts';

mutation('organizationUpdate', {
  description: 'Changes what is given.',
  on: 'organization',
  needs: 'manageSettings',
  input: (t) => ({ name: t.string(), unit: t.field({ type: LengthUnit }) }),
  output: { organization: Organization },
  run: ({ tenant, row: { id }, input }) =>
    tenant.change(async (tx) => {
      const data = given({ name: checkName(input.name), unit: input.unit });
      await tenant.audit('organization.update', id, data, tx);
      return { organization: await tx.organization.update({ where: { id }, data }) };
    }),
});
