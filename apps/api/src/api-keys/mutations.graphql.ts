import { mutation } from '../graphql/mutation.ts';
import { Role } from '../organizations/organization.graphql.ts';
import { ApiKey } from './api-key.graphql.ts';
import { issueApiKey } from './create-api-key.ts';
import { revokeApiKey } from './revoke-api-key.ts';

mutation('apiKeyCreate', {
  description: '`secret` is shown only here.',
  on: 'organization',
  needs: 'manageApiKeys',
  input: (t) => ({
    name: t.string({ required: true }),
    role: t.field({ type: Role, required: true, defaultValue: 'MEMBER' }),
  }),
  output: { apiKey: ApiKey, secret: 'String' },
  run: ({ tenant, input }) => issueApiKey(tenant, input),
});

mutation('apiKeyRevoke', {
  description: 'The key stops working at once, on open subscriptions too.',
  on: 'apiKey',
  needs: 'manageApiKeys',
  output: { apiKey: ApiKey },
  async run({ tenant, row, context }) {
    const apiKey = await revokeApiKey(tenant, row);
    await context.refresh();
    return { apiKey };
  },
});
