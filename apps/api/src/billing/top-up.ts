import type { Tenant } from '../access/tenant.ts';
import { throttle } from '../access/throttle.ts';
import { pageOn } from '../http/origin.ts';
import { invalid } from '../input/checks.ts';

/** Returns the address of the checkout. `origin` is the site to come back to. */
export async function startTopUp(
  tenant: Tenant,
  { amountCents, returnPath }: { readonly amountCents: number; readonly returnPath: string },
  origin: string,
): Promise<string> {
  const { services, actor, organizationId } = tenant;
  const returnUrl = (outcome: string): string => {
    const url = pageOn(origin, returnPath);
    if (!url) throw invalid('returnPath', 'Give a path on this site, such as /billing.');
    url.searchParams.set('topUp', outcome);
    return url.href;
  };
  // All organizations share the operator's quota at Stripe.
  await throttle(services, `top-up ${organizationId}`, 30, 60);
  const { topUp, url } = await services.billing.startTopUp({
    organizationId,
    amountCents,
    createdById: tenant.userId,
    email: actor.user?.email,
    successUrl: returnUrl('paid'),
    cancelUrl: returnUrl('canceled'),
  });
  await tenant.audit('billing.top-up', topUp.id, { amountCents });
  return url;
}
