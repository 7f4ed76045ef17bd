import { throttle } from '../access/throttle.ts';
import { mutation } from '../graphql/mutation.ts';
import { pageOn } from '../http/origin.ts';
import { invalid } from '../input/checks.ts';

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
  async run({ tenant, row, input: { amountCents, returnPath }, context: { services, caller, actor } }) {
    const returnUrl = (outcome: string): string => {
      const url = pageOn(caller.origin, returnPath);
      if (!url) throw invalid('returnPath', 'Give a path on this site, such as /billing.');
      url.searchParams.set('topUp', outcome);
      return url.href;
    };
    // All organizations share the operator's quota at Stripe.
    await throttle(services, `top-up ${row.id}`, 30, 60);
    const { topUp, url } = await services.billing.startTopUp({
      organizationId: row.id,
      amountCents,
      createdById: tenant.userId,
      email: actor.user?.email,
      successUrl: returnUrl('paid'),
      cancelUrl: returnUrl('canceled'),
    });
    await tenant.audit('billing.top-up', topUp.id, { amountCents });
    return { checkoutUrl: url };
  },
});
