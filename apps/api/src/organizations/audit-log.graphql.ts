import { readJson } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf } from '../graphql/fields.ts';
import { Organization } from '../graphql/objects.ts';
import { inside } from './organization.graphql.ts';

const AuditEvent = builder.objectRef<Rows['auditEvent']>('AuditEvent').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    action: t.exposeString('action', { description: 'Such as `member.remove`.' }),
    actor: t.exposeString('actor', { description: "The person's address or the key's name, at the time." }),
    targetId: t.exposeID('targetId', { nullable: true }),
    details: t.field({ type: 'JSON', resolve: (row) => readJson('AuditEvent.details', row) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

const AuditEvents = connectionOf(AuditEvent);

builder.objectField(Organization, 'auditLog', (t) =>
  t.field({
    type: AuditEvents,
    description: 'Newest first. It takes `viewerCanSeeAuditLog`.',
    args: pageArgs(t.arg),
    resolve: (row, args, context) =>
      pageOf(
        inside(row, context, 'seeAuditLog'),
        { kind: 'auditEvent', by: 'organizationId', key: row.id, order: 'desc' },
        args,
      ),
  }),
);
