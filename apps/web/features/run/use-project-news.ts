import { useSubscription } from '@apollo/client/react';
import { useRef, useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { useRefresh } from './use-refresh.ts';

const NEWS = graphql(`
  subscription RunProjectNews($organizationId: ID!, $projectId: ID!) {
    jobProgress(organizationId: $organizationId, projectId: $projectId) { status job { id utilization } }
  }
`);

/** Keeps the utilization of the open project's runs up to date, and loads a query again when one starts or ends. */
export function useProjectNews(refetch: () => Promise<unknown>): void {
  const statuses = useRef(new Map<string, string>());
  const [news, setNews] = useState<object>();
  useSubscription(NEWS, {
    variables: { organizationId: useOrganization().id, projectId: useProject().id },
    ignoreResults: true,
    onData({ data: { data } }) {
      if (!data) return;
      const { job, status } = data.jobProgress;
      if (statuses.current.get(job.id) !== status) setNews(data);
      statuses.current.set(job.id, status);
    },
  });
  useRefresh(refetch, news, 500);
}
