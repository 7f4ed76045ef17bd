import { mutation } from '../graphql/mutation.ts';
import { Organization } from '../graphql/objects.ts';
import { setSpendingCap } from './set-spending-cap.ts';
import { startTopUp } from './top-up.ts';

mutation('spendingCapSet', {
  description:
    "Jobs are refused if their quote would take the month's charges and reservations over the cap.",
  on: 'organization',
  needs: 'manageBilling',
  input: (t) => ({ monthlyCapCents: t.int({ description: 'Null removes the cap.' }) }),
  output: { organization: Organization },
  run: async ({ tenant, row, input }) => ({
    organization: await setSpendingCap(tenant, row, input.monthlyCapCents ?? null),
  }),
});

mutation('topUpCreate', {
  description:
    'Starts a payment at Stripe Checkout. Send the person to `checkoutUrl`. Credit is added when Stripe reports the payment.',
  on: 'organization',
  needs: 'manageBilling',
  input: (t) => ({
    amountCents: t.int({ required: true }),
    returnPath: t.string({
      required: true,
      defaultValue: '/',
      description: 'The page to come back to. It gets `topUp=paid` or `topUp=canceled`.',
    }),
  }),
  output: { checkoutUrl: 'String' },
  run: async ({ tenant, input, context }) => ({
    checkoutUrl: await startTopUp(tenant, input, context.caller.origin),
  }),
});
