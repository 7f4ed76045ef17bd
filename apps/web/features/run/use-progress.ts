import { useReactiveVar, useSubscription } from '@apollo/client/react';
import { useEffect } from 'react';
import { isReconnecting } from '../../api/client.ts';
import { graphql } from '../../api/generated/index.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useRefresh } from './use-refresh.ts';

const PROGRESS = graphql(`
  subscription RunProgress($organizationId: ID!, $id: ID!) {
    jobProgress(organizationId: $organizationId, jobId: $id) { status queuePosition preview }
  }
`);

const RETRY_MS = 3000;

/**
 * A run's latest event. `reload` is called when its status changes, and every few seconds while there is no socket, so
 * that the result arrives even through a proxy that lets none pass.
 */
export function useProgress(id: string, reload: () => Promise<unknown>) {
  const { data, error, restart } = useSubscription(PROGRESS, {
    variables: { organizationId: useOrganization().id, id },
    fetchPolicy: 'no-cache',
  });
  const hasFailed = Boolean(error);
  const isCutOff = useReactiveVar(isReconnecting) || hasFailed;
  useRefresh(reload, data?.jobProgress.status, 0);
  useEffect(() => {
    if (!isCutOff) return;
    const timer = setInterval(() => {
      reload().catch(() => {});
      if (hasFailed) restart();
    }, RETRY_MS);
    return () => clearInterval(timer);
  }, [isCutOff, hasFailed, reload, restart]);
  return data?.jobProgress;
}
