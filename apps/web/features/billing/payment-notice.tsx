'use client';
import { useQuery } from '@apollo/client/react';
import { useEffect } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useOrganization } from '../shell/organization.tsx';

export const LAST_TOP_UP = graphql(`
  query LastTopUp($id: ID!) {
    organization(id: $id) { id balanceCents ledger(first: 1, kinds: [TOP_UP]) { nodes { id amountCents } } }
  }
`);

const POLL_MS = 2000;

/** `known` is the id of the last top-up before the payment, if there was one. */
function AwaitedPayment({ known }: { known: string | null }) {
  const { money } = useFormat();
  const { data, client, stopPolling } = useQuery(LAST_TOP_UP, {
    variables: { id: useOrganization().id },
    pollInterval: POLL_MS,
    skipPollAttempt: () => document.hidden,
  });
  const last = data?.organization?.ledger.nodes.at(0);
  const paid = last?.id === known ? undefined : last?.amountCents;
  useEffect(() => {
    if (paid === undefined) return;
    stopPolling();
    client.refetchQueries({ include: ['Ledger', 'Statement'] }).catch(() => {});
  }, [paid, client, stopPolling]);

  if (paid === undefined)
    return (
      <Notice title="Waiting for the payment">Your credit appears here as soon as Stripe reports it.</Notice>
    );
  return <Notice tone="good">Thank you. {money(paid)} was added to your credit.</Notice>;
}

/** For someone who is back from the payment page. It believes the ledger, and not the address. */
export function PaymentNotice({ outcome }: { outcome: string }) {
  if (outcome !== 'paid') return <Notice>The top-up was canceled, and nothing was paid.</Notice>;
  return <AwaitedPayment known={new URLSearchParams(location.search).get('known')} />;
}
