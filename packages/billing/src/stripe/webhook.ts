// Stripe sends each event at least once and in any order, so every handler can be repeated and reordered.
import type { Database } from '@offcut/db';
import { type Log, Refusal } from '@offcut/runtime';
import type Stripe from 'stripe';
import { enter } from '../ledger.ts';
import type { Payments } from './client.ts';

interface Books {
  readonly db: Database;
  readonly log: Log;
}

const idOf = (link: string | { id: string } | null): string | undefined =>
  typeof link === 'string' ? link : link?.id;

async function credit({ db, log }: Books, session: Stripe.Checkout.Session): Promise<void> {
  const topUp = await db.system.topUp.findUnique({ where: { stripeSessionId: session.id } });
  if (!topUp) {
    if (session.metadata?.offcutTopUp)
      log.error({ sessionId: session.id }, 'A payment is for an unknown top-up');
    return;
  }
  const { id, organizationId, amountCents } = topUp;
  if (session.amount_total !== amountCents || session.currency !== topUp.currency) {
    log.error(
      { topUpId: id, sessionId: session.id },
      'A payment differs from its top-up and was not credited',
    );
    throw new Refusal('PAYMENT_MISMATCH', 'The amount or the currency is not that of the top-up.');
  }
  await db.transaction(organizationId, async (tx) => {
    const { count } = await tx.topUp.updateMany({
      where: { id, status: { not: 'PAID' } },
      data: { status: 'PAID', paidAt: new Date(), stripePaymentId: idOf(session.payment_intent) },
    });
    if (count === 0) return;
    await enter(tx, {
      organizationId,
      kind: 'TOP_UP',
      amountCents,
      key: `top-up:${id}`,
      description: 'Top-up',
    });
    if ((await tx.organization.count()) === 0)
      log.error({ topUpId: id, sessionId: session.id }, 'A deleted organization was paid for. Refund it');
    else log.info({ topUpId: id, organizationId, amountCents }, 'Top-up paid');
  });
}

async function abandon(
  { db }: Books,
  { id }: Stripe.Checkout.Session,
  status: 'FAILED' | 'EXPIRED',
): Promise<void> {
  await db.system.topUp.updateMany({ where: { stripeSessionId: id, status: 'PENDING' }, data: { status } });
}

/** The event gives the total refunded so far. The balance may fall below zero, which stops further jobs. */
async function takeBack({ db }: Books, charge: Stripe.Charge): Promise<void> {
  const topUp = await db.system.topUp.findFirst({
    where: {
      OR: [
        { id: charge.metadata?.offcutTopUp ?? '' },
        { stripePaymentId: idOf(charge.payment_intent) ?? '' },
      ],
    },
  });
  if (!topUp) return;
  const { id, organizationId } = topUp;
  const refundedCents = Math.min(charge.amount_refunded, topUp.amountCents);
  await db.transaction(organizationId, async (tx) => {
    const [known] = await tx.$queryRaw<{ refundedCents: number }[]>`
      SELECT "refundedCents" FROM "TopUp" WHERE id = ${id} FOR UPDATE`;
    if (refundedCents <= known.refundedCents) return;
    await tx.topUp.update({ where: { id }, data: { refundedCents } });
    await enter(tx, {
      organizationId,
      kind: 'REFUND',
      amountCents: known.refundedCents - refundedCents,
      key: `refund:${id}:${refundedCents}`,
      description: 'Top-up refunded',
    });
  });
}

function verified({ stripe, webhookSecret }: Payments, body: Buffer, signature = ''): Stripe.Event {
  try {
    return stripe.webhooks.constructEvent(body, signature, webhookSecret);
  } catch {
    throw new Refusal('BAD_SIGNATURE', 'The signature is missing, wrong or too old.');
  }
}

export async function receiveWebhook(
  books: Books & Payments,
  body: Buffer,
  signature?: string,
): Promise<void> {
  const event = verified(books, body, signature);
  switch (event.type) {
    case 'checkout.session.completed':
    case 'checkout.session.async_payment_succeeded':
      // A bank transfer completes the session days before it is paid.
      if (event.data.object.payment_status === 'paid') await credit(books, event.data.object);
      return;
    case 'checkout.session.async_payment_failed':
      return abandon(books, event.data.object, 'FAILED');
    case 'checkout.session.expired':
      return abandon(books, event.data.object, 'EXPIRED');
    case 'charge.refunded':
      return takeBack(books, event.data.object);
  }
}
