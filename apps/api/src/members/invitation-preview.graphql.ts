import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { Role } from '../organizations/organization.graphql.ts';
import { invitationByToken } from './open-invitations.ts';

const InvitationPreview = builder
  .objectRef<Rows['invitation'] & { organization: { name: string } }>('InvitationPreview')
  .implement({
    description: 'What the holder of an invitation may know before accepting it.',
    fields: (t) => ({
      organizationName: t.string({ resolve: ({ organization }) => organization.name }),
      email: t.exposeString('email'),
      role: t.expose('role', { type: Role }),
    }),
  });

builder.queryField('invitation', (t) =>
  t.field({
    type: InvitationPreview,
    nullable: true,
    description: 'Null if the invitation is unknown, used, revoked or expired.',
    extensions: { access: 'public', cost: 500 },
    args: { token: t.arg.string({ required: true }) },
    resolve: (_, { token }, { services }) => invitationByToken(services, token),
  }),
);
