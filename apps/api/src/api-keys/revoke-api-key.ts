import { mutation } from '../graphql/mutation.ts';
import { ApiKey } from './api-key.graphql.ts';

mutation('apiKeyRevoke', {
  description: 'The key stops working at once, on open subscriptions too.',
  on: 'apiKey',
  needs: 'manageApiKeys',
  output: { apiKey: ApiKey },
  async run({ tenant, row, context }) {
    if (row.revokedAt) return { apiKey: row };
    const apiKey = await tenant.change(async (tx) => {
      await tenant.audit('api-key.revoke', row.id, { name: row.name }, tx);
      await context.services.queue.announceAccessChange({ apiKeyId: row.id }, tx);
      return tx.apiKey.update({ where: { id: row.id }, data: { revokedAt: new Date() } });
    });
    await context.refresh();
    return { apiKey };
  },
});
