import { throttle } from '../access/throttle.ts';
import { accountMutation } from '../graphql/mutation.ts';
import { Organization } from '../graphql/objects.ts';
import { checkName } from '../input/checks.ts';
import { LengthUnit } from './organization.graphql.ts';

accountMutation('organizationCreate', {
  description: 'The viewer becomes its owner. Welcome credit is given once for each person.',
  access: 'user',
  input: (t) => ({ name: t.string({ required: true }), unit: t.field({ type: LengthUnit }) }),
  output: { organization: Organization },
  async run(input, context) {
    const ownerId = context.requireUser({ verified: true }).id;
    const name = checkName(input.name);
    await throttle(context.services, `organization ${ownerId}`, 30, 60);
    const organization = await context.services.billing.createOrganization({
      name,
      ownerId,
      unit: input.unit ?? undefined,
    });
    await context.refresh();
    return { organization };
  },
});
