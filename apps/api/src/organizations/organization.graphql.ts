import { upperFirst } from 'es-toolkit/string/upperFirst';
import type { Context } from '../access/context.ts';
import { ACTIONS, type Action, can } from '../access/permissions.ts';
import type { Tenant } from '../access/tenant.ts';
import { builder } from '../graphql/builder.ts';
import { queryById } from '../graphql/fields.ts';
import { Organization } from '../graphql/objects.ts';

export const LengthUnit = builder.enumType('LengthUnit', {
  description: 'How people want lengths shown. In the API they are always millimetres.',
  values: ['MM', 'INCH'] as const,
});

export const Role = builder.enumType('Role', {
  description: 'Each role can do all that those below it can: OWNER, ADMIN, MEMBER, VIEWER.',
  values: ['OWNER', 'ADMIN', 'MEMBER', 'VIEWER'] as const,
});

export const inside = ({ id }: { id: string }, context: Context, action?: Action): Tenant =>
  context.enter({ organizationId: id }, action);

Organization.implement({
  description: 'A team, with its projects, its stock and its money.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    unit: t.expose('unit', { type: LengthUnit }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    viewerRole: t.field({ type: Role, resolve: ({ id }, _, { actor }) => actor.roles.get(id) ?? 'VIEWER' }),
    exportUrl: t.string({
      description: 'A ZIP of all its data. It takes `viewerCanExport`.',
      resolve: ({ id }, _, { caller }) => `${caller.origin}/api/organizations/${id}/export`,
    }),
  }),
});

for (const action of Object.keys(ACTIONS) as Action[]) {
  if (action === 'read') continue;
  builder.objectField(Organization, `viewerCan${upperFirst(action)}`, (t) =>
    t.boolean({
      description: `Whether the viewer may ${ACTIONS[action].what}.`,
      resolve: ({ id }, _, { actor }) => can(actor, id, action),
    }),
  );
}

queryById('organization', Organization);
