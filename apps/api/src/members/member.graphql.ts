import { gone } from '../access/loaders.ts';
import { canManageRole } from '../access/permissions.ts';
import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf } from '../graphql/fields.ts';
import { Organization, User } from '../graphql/objects.ts';
import { inside, Role } from '../organizations/organization.graphql.ts';
import { openInvitations } from './open-invitations.ts';

export const Membership = builder.objectRef<Rows['membership']>('Membership').implement({
  description: "A person's place in an organization.",
  fields: (t) => ({
    id: t.exposeID('id'),
    role: t.expose('role', { type: Role }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    user: t.field({
      type: User,
      resolve: async (row, _, context) => (await context.enter(row).load.user(row.userId)) ?? gone(),
    }),
    viewerCanManage: t.boolean({
      description: 'Whether the viewer may remove this member or change their role.',
      resolve: (row, _, { actor }) => canManageRole(actor, row.organizationId, row.role),
    }),
  }),
});

export const Invitation = builder.objectRef<Rows['invitation']>('Invitation').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    email: t.exposeString('email'),
    role: t.expose('role', { type: Role }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime' }),
  }),
});

const Memberships = connectionOf(Membership);
const Invitations = connectionOf(Invitation);

builder.objectFields(Organization, (t) => ({
  members: t.field({
    type: Memberships,
    args: pageArgs(t.arg),
    resolve: (row, args, context) =>
      pageOf(inside(row, context), { kind: 'membership', by: 'organizationId', key: row.id }, args),
  }),
  invitations: t.field({
    type: Invitations,
    description: 'Those that can still be accepted. It takes `viewerCanManageMembers`.',
    args: pageArgs(t.arg),
    resolve: (row, args, context) =>
      pageOf(
        inside(row, context, 'manageMembers'),
        { kind: 'invitation', by: 'organizationId', key: row.id, where: openInvitations() },
        args,
      ),
  }),
}));
