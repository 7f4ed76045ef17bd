import { mutation } from '../graphql/mutation.ts';
import { createShareLink } from './create-share-link.ts';
import { revokeShareLink } from './revoke-share-link.ts';
import { ShareLink } from './share-link.graphql.ts';

mutation('shareLinkCreate', {
  description: 'Makes a link that needs no login. It never shows prices.',
  on: 'layout',
  needs: 'share',
  input: (t) => ({
    allowDownloads: t.boolean({ required: true, defaultValue: false }),
    expiresAt: t.field({ type: 'DateTime', description: 'By default it works until it is revoked.' }),
  }),
  output: { shareLink: ShareLink },
  run: async ({ tenant, row, input }) => ({ shareLink: await createShareLink(tenant, row, input) }),
});

mutation('shareLinkRevoke', {
  description: 'The link and its downloads stop working at once.',
  on: 'shareLink',
  needs: 'share',
  output: { shareLink: ShareLink },
  run: async ({ tenant, row }) => ({ shareLink: await revokeShareLink(tenant, row) }),
});
