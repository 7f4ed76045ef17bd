import type { Database, TopUp } from '@offcut/db';
import { type Log, Refusal } from '@offcut/runtime';
import { checkCents } from '../account.ts';
import type { Payments } from './client.ts';

export const TOP_UP_RANGE = { minCents: 500, maxCents: 1_000_000 } as const;

export interface TopUpRequest {
  readonly organizationId: string;
  readonly amountCents: number;
  readonly createdById?: string | null;
  readonly email?: string | null;
  readonly successUrl: string;
  readonly cancelUrl: string;
}

/** Opens a payment page. Coming back from it proves nothing: only the webhook adds credit. */
export async function startTopUp(
  { db, log, stripe, currency }: Payments & { db: Database; log: Log; currency: string },
  { organizationId, amountCents, createdById, email, successUrl, cancelUrl }: TopUpRequest,
): Promise<{ topUp: TopUp; url: string }> {
  checkCents(amountCents, TOP_UP_RANGE.minCents, TOP_UP_RANGE.maxCents, 'amountCents');
  const { topUp } = db.organization(organizationId);
  const { id } = await topUp.create({ data: { organizationId, amountCents, currency, createdById } });
  const metadata = { offcutTopUp: id, offcutOrganization: organizationId };
  const item = { currency, unit_amount: amountCents, product_data: { name: 'Offcut credit' } };
  const session = await stripe.checkout.sessions
    .create(
      {
        mode: 'payment',
        line_items: [{ quantity: 1, price_data: item }],
        client_reference_id: id,
        customer_email: email ?? undefined,
        metadata,
        payment_intent_data: { metadata },
        success_url: successUrl,
        cancel_url: cancelUrl,
      },
      { idempotencyKey: id },
    )
    .catch((error: Error) => log.error({ topUpId: id, cause: error.message }, 'Stripe opened no checkout'));
  if (!session?.url) {
    await topUp.update({ where: { id }, data: { status: 'FAILED' } });
    throw new Refusal(
      'PAYMENT_UNAVAILABLE',
      'The payment page could not be opened, and nothing was paid. Try again shortly.',
    );
  }
  return {
    topUp: await topUp.update({ where: { id }, data: { stripeSessionId: session.id } }),
    url: session.url,
  };
}
