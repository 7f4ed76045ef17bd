import { mutation } from '../graphql/mutation.ts';
import { Organization } from '../graphql/objects.ts';

mutation('spendingCapSet', {
  description:
    "Jobs are refused if their quote would take the month's charges and reservations over the cap.",
  on: 'organization',
  needs: 'manageBilling',
  input: (t) => ({ monthlyCapCents: t.int({ description: 'Null removes the cap.' }) }),
  output: { organization: Organization },
  async run({ tenant, row, input: { monthlyCapCents = null }, context }) {
    await context.services.billing.setMonthlyCap(row.id, monthlyCapCents);
    await tenant.audit('billing.cap', row.id, { from: row.monthlyCapCents, to: monthlyCapCents });
    return { organization: { ...row, monthlyCapCents } };
  },
});
