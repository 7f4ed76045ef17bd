import { LedgerKind } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageOf } from '../graphql/fields.ts';
import { Job, Organization } from '../graphql/objects.ts';
import { inside } from '../organizations/organization.graphql.ts';
import { accountOf } from './account.ts';

const Kind = builder.enumType('LedgerKind', {
  description: "A job's quote is held by a RESERVATION and given back by a RELEASE. Its cost is one CHARGE.",
  values: Object.values(LedgerKind),
});

export const LedgerEntry = builder.objectRef<Rows['ledgerEntry']>('LedgerEntry').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    kind: t.expose('kind', { type: Kind }),
    amountCents: t.exposeInt('amountCents', { description: 'Negative if it lowers the balance.' }),
    description: t.exposeString('description'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    job: t.field({
      type: Job,
      nullable: true,
      resolve: (row, _, context) => context.enter(row).load.one('job', row.jobId),
    }),
  }),
});

const LedgerEntries = connectionOf(LedgerEntry);

builder.objectFields(Organization, (t) => ({
  balanceCents: t.int({
    description: 'What can be spent now. The quotes of unfinished jobs are already taken off.',
    resolve: async (row, _, context) => (await accountOf(inside(row, context))).balanceCents,
  }),
  reservedCents: t.int({
    description: 'The quotes of unfinished jobs.',
    resolve: async (row, _, context) => (await accountOf(inside(row, context))).reservedCents,
  }),
  spentThisMonthCents: t.int({
    description: 'Charges since the first of the month, in UTC.',
    resolve: async (row, _, context) => (await accountOf(inside(row, context))).spentThisMonthCents,
  }),
  monthlyCapCents: t.exposeInt('monthlyCapCents', { nullable: true }),
  ledger: t.field({
    type: LedgerEntries,
    description: 'Newest first. It takes `viewerCanManageBilling`.',
    args: { ...pageArgs(t.arg), kinds: t.arg({ type: [Kind], description: 'Only these kinds.' }) },
    resolve(row, args, context) {
      const where = { kind: { in: args.kinds ?? undefined } };
      return pageOf(
        inside(row, context, 'manageBilling'),
        { kind: 'ledgerEntry', by: 'organizationId', key: row.id, where, order: 'desc' },
        args,
      );
    },
  }),
}));
