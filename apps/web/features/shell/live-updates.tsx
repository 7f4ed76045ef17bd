'use client';
import { useReactiveVar, useSubscription } from '@apollo/client/react';
import { useRef } from 'react';
import { isReconnecting } from '../../api/client.ts';
import { graphql } from '../../api/generated/index.ts';
import { Spinner } from '../../ui/states.tsx';

const STATUSES = graphql(`
  subscription JobStatuses($organizationId: ID!) {
    jobProgress(organizationId: $organizationId) { status job { id } }
  }
`);

/** The queries whose answers change when a job starts or ends. */
const AFFECTED = new Set(['Session', 'ProjectList', 'OrganizationRuns', 'Account', 'Ledger', 'Statement']);
const GATHER_MS = 300;

/** Keeps the balance and the lists of jobs current, and says so when the connection is lost. */
export function LiveUpdates({ organizationId }: { organizationId: string }) {
  const known = useRef(new Map<string, string>());
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useSubscription(STATUSES, {
    variables: { organizationId },
    fetchPolicy: 'no-cache',
    ignoreResults: true,
    onData({ client, data: { data } }) {
      if (!data || known.current.get(data.jobProgress.job.id) === data.jobProgress.status) return;
      known.current.set(data.jobProgress.job.id, data.jobProgress.status);
      timer.current ??= setTimeout(() => {
        timer.current = undefined;
        client
          .refetchQueries({
            include: 'active',
            onQueryUpdated: ({ queryName = '' }) => AFFECTED.has(queryName),
          })
          .catch(() => {});
      }, GATHER_MS);
    },
  });

  if (!useReactiveVar(isReconnecting)) return null;
  return (
    <p
      role="status"
      className="fixed inset-x-0 top-2.5 z-50 mx-auto flex w-fit animate-late items-center gap-2 rounded-full border border-warn/30 bg-warn-soft px-3.5 py-1.5 font-medium text-warn shadow-pop print:hidden"
    >
      <Spinner />
      Reconnecting. Your runs carry on.
    </p>
  );
}
