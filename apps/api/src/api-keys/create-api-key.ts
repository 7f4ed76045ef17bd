import { createApiKey } from '@offcut/db';
import { mutation } from '../graphql/mutation.ts';
import { checkName, invalid } from '../input/checks.ts';
import { Role } from '../organizations/organization.graphql.ts';
import { ApiKey } from './api-key.graphql.ts';

mutation('apiKeyCreate', {
  description: '`secret` is shown only here.',
  on: 'organization',
  needs: 'manageApiKeys',
  input: (t) => ({
    name: t.string({ required: true }),
    role: t.field({ type: Role, required: true, defaultValue: 'MEMBER' }),
  }),
  output: { apiKey: ApiKey, secret: 'String' },
  run: ({ tenant, row, input: { name, role } }) =>
    tenant.change(async (tx) => {
      if (role === 'OWNER')
        throw invalid('role', 'A key cannot be an owner. Choose ADMIN, MEMBER or VIEWER.');
      const made = await createApiKey(tx, {
        organizationId: row.id,
        name: checkName(name),
        role,
        createdById: tenant.grantorId,
      });
      await tenant.audit('api-key.create', made.apiKey.id, { name: made.apiKey.name, role }, tx);
      return made;
    }),
});
