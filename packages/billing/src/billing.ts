import type { Database, Transaction } from '@offcut/db';
import type { Log, Settings } from '@offcut/runtime';
import { accountOf } from './account.ts';
import { createOrganization, type Grant, grant, type NewOrganization, setMonthlyCap } from './credit.ts';
import { priceOf } from './prices.ts';
import { statementMonths, statementOf } from './statement.ts';
import { startTopUp, TOP_UP_RANGE, type TopUpRequest } from './stripe/checkout.ts';
import { connectStripe, type Payments } from './stripe/client.ts';
import { receiveWebhook } from './stripe/webhook.ts';

export function createBilling({ db, settings, log }: { db: Database; settings: Settings; log: Log }) {
  const { prices, welcomeCents } = settings;
  let payments: Payments | undefined;
  const withStripe = async () => {
    payments ??= await connectStripe(settings.stripe);
    return { db, log, currency: prices.currency, ...payments };
  };
  /** Joins the caller's transaction, if there is one. */
  const within = <Result>(tx: Transaction | undefined, work: (tx: Transaction) => Promise<Result>) =>
    tx ? work(tx) : db.system.$transaction(work);
  return {
    prices,
    welcomeCents,
    takesPayments: settings.stripe !== undefined,
    topUpRange: TOP_UP_RANGE,
    /** The most that a job can cost. */
    quote: ({ seconds, fanOut }: { seconds: number; fanOut?: number | null }) =>
      priceOf(prices, seconds * (fanOut ?? 1)),
    createOrganization: (request: NewOrganization & { welcomeCents?: number }, tx?: Transaction) =>
      within(tx, (own) => createOrganization(own, request, request.welcomeCents ?? welcomeCents)),
    grant: (request: Grant, tx?: Transaction) => within(tx, (own) => grant(own, request)),
    account: (organizationId: string) =>
      db.transaction(organizationId, (tx) => accountOf(tx, organizationId)),
    setMonthlyCap: (organizationId: string, cents: number | null) => setMonthlyCap(db, organizationId, cents),
    statementMonths: (organizationId: string) => statementMonths(db, organizationId),
    statement: (organizationId: string, month: string) =>
      statementOf(db, organizationId, month, prices.currency),
    startTopUp: async (request: TopUpRequest) => startTopUp(await withStripe(), request),
    /** Takes the request's body exactly as it came. */
    receiveWebhook: async (body: Buffer, signature?: string) =>
      receiveWebhook(await withStripe(), body, signature),
  };
}

export type Billing = Readonly<ReturnType<typeof createBilling>>;
