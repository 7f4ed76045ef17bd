import { newToken } from '@offcut/db';
import { mutation } from '../graphql/mutation.ts';
import { invalid } from '../input/checks.ts';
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
  run: ({ tenant, row: { id: layoutId, organizationId }, input: { allowDownloads, expiresAt } }) =>
    tenant.change(async (tx) => {
      if (expiresAt && expiresAt <= new Date()) throw invalid('expiresAt', 'Give a moment in the future.');
      const data = {
        organizationId,
        layoutId,
        token: newToken(),
        allowDownloads,
        expiresAt,
        createdById: tenant.userId,
      };
      const shareLink = await tx.shareLink.create({ data });
      await tenant.audit('share-link.create', shareLink.id, { layoutId, allowDownloads, expiresAt }, tx);
      return { shareLink };
    }),
});
