import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { Layout, User } from '../graphql/objects.ts';
import { isActive } from './open-link.ts';

export const ShareLink = builder.objectRef<Rows['shareLink']>('ShareLink').implement({
  description: 'Lets anyone who has it see one version of a layout.',
  fields: (t) => ({
    id: t.exposeID('id'),
    url: t.string({
      description: 'Its last step is the token for `sharedLayout`.',
      resolve: ({ token }, _, { caller }) => `${caller.origin}/share/${token}`,
    }),
    allowDownloads: t.exposeBoolean('allowDownloads'),
    active: t.boolean({ description: 'Neither revoked nor expired.', resolve: isActive }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', nullable: true }),
    revokedAt: t.expose('revokedAt', { type: 'DateTime', nullable: true }),
    createdBy: t.field({
      type: User,
      nullable: true,
      resolve: (row, _, context) => context.enter(row).load.user(row.createdById),
    }),
    layout: t.field({
      type: Layout,
      resolve: (row, _, context) => context.enter(row).load.parent('layout', row.layoutId),
    }),
  }),
});

builder.objectField(Layout, 'shareLinks', (t) =>
  t.field({
    type: [ShareLink],
    description: 'Newest first. It takes `viewerCanShare`.',
    resolve: (row, _, context) =>
      context.enter(row, 'share').load.all({ kind: 'shareLink', by: 'layoutId', key: row.id, order: 'desc' }),
  }),
);
