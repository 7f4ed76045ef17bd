import type { Statement as Figures } from '@offcut/billing';
import { builder } from '../graphql/builder.ts';
import { Organization } from '../graphql/objects.ts';
import { inside } from '../organizations/organization.graphql.ts';
import { LedgerEntry } from './account.graphql.ts';

const Statement = builder.objectRef<Figures & { organizationId: string }>('Statement').implement({
  description:
    'One calendar month in UTC, without reservations. Opening plus credited less charged is closing.',
  fields: (t) => ({
    month: t.exposeString('month'),
    openingCents: t.exposeInt('openingCents'),
    creditedCents: t.exposeInt('creditedCents'),
    chargedCents: t.exposeInt('chargedCents'),
    closingCents: t.exposeInt('closingCents'),
    entries: t.expose('entries', { type: [LedgerEntry] }),
    csvUrl: t.string({
      resolve: ({ organizationId, month }, _, { caller }) =>
        `${caller.origin}/api/organizations/${organizationId}/statement?month=${month}`,
    }),
  }),
});

builder.objectFields(Organization, (t) => ({
  statementMonths: t.stringList({
    description: 'Such as `2027-01`, the latest first. It takes `viewerCanManageBilling`.',
    extensions: { cost: 200 },
    resolve: (row, _, context) =>
      context.services.billing.statementMonths(inside(row, context, 'manageBilling').organizationId),
  }),
  statement: t.field({
    type: Statement,
    description: 'It takes `viewerCanManageBilling`.',
    extensions: { cost: 500 },
    args: { month: t.arg.string({ required: true }) },
    async resolve(row, { month }, context) {
      const { organizationId } = inside(row, context, 'manageBilling');
      return { organizationId, ...(await context.services.billing.statement(organizationId, month)) };
    },
  }),
}));
