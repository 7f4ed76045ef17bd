import { graphql } from '../../api/generated/index.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { useFollow } from './use-follow.ts';

const NEWS = graphql(`
  subscription RunProjectNews($organizationId: ID!, $projectId: ID!) {
    jobProgress(organizationId: $organizationId, projectId: $projectId) { status job { id utilization } }
  }
`);

/** Keeps the utilization of the open project's runs up to date, and loads a query again when one starts or ends. */
export function useProjectNews(refetch: () => Promise<unknown>, isOver = false): void {
  const variables = { organizationId: useOrganization().id, projectId: useProject().id };
  useFollow(NEWS, { variables, isOver, ignoreResults: true }, refetch);
}
