import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf } from '../graphql/fields.ts';
import { Organization, User } from '../graphql/objects.ts';
import { inside, Role } from '../organizations/organization.graphql.ts';

export const ApiKey = builder.objectRef<Rows['apiKey']>('ApiKey').implement({
  description: 'Lets a program act in one organization. Only a hash of its secret is kept.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    role: t.expose('role', { type: Role }),
    prefix: t.exposeString('prefix', { description: 'The first characters of the secret.' }),
    createdBy: t.field({
      type: User,
      nullable: true,
      resolve: (row, _, context) => context.enter(row).load.user(row.createdById),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    lastUsedAt: t.expose('lastUsedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'To within a minute.',
    }),
    revokedAt: t.expose('revokedAt', { type: 'DateTime', nullable: true }),
  }),
});

const ApiKeys = connectionOf(ApiKey);

builder.objectField(Organization, 'apiKeys', (t) =>
  t.field({
    type: ApiKeys,
    description: 'Newest first, with revoked ones. It takes `viewerCanManageApiKeys`.',
    args: pageArgs(t.arg),
    resolve: (row, args, context) =>
      pageOf(
        inside(row, context, 'manageApiKeys'),
        { kind: 'apiKey', by: 'organizationId', key: row.id, order: 'desc' },
        args,
      ),
  }),
);
