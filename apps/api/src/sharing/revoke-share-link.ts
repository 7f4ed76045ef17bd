import { mutation } from '../graphql/mutation.ts';
import { ShareLink } from './share-link.graphql.ts';

mutation('shareLinkRevoke', {
  description: 'The link and its downloads stop working at once.',
  on: 'shareLink',
  needs: 'share',
  output: { shareLink: ShareLink },
  async run({ tenant, row }) {
    if (row.revokedAt) return { shareLink: row };
    return tenant.change(async (tx) => {
      await tenant.audit('share-link.revoke', row.id, { layoutId: row.layoutId }, tx);
      return {
        shareLink: await tx.shareLink.update({ where: { id: row.id }, data: { revokedAt: new Date() } }),
      };
    });
  },
});
