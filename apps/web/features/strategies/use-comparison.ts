import { useQuery } from '@apollo/client/react';
import { graphql } from '../../api/generated/index.ts';
import { isUnfinished } from '../run/run.ts';
import { useFollow } from '../run/use-follow.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';

graphql(`
  fragment Entrant on Job {
    id name status error strategy strategyOptions polish seconds solverSeconds chargeCents preview
    history { seconds trimmedUtilization }
  }
`);

const COMPARISON = graphql(`
  query ComparisonPage($id: ID!) {
    comparison(id: $id) { id createdAt quoteCents project { id } refusals { strategy reason } jobs { ...Entrant } }
  }
`);

const DOCUMENT = graphql(`
  query ComparisonDocument($id: ID!) { job(id: $id) { id document } }
`);

const NEWS = graphql(`
  subscription ComparisonNews($organizationId: ID!, $projectId: ID!) {
    jobProgress(organizationId: $organizationId, projectId: $projectId) { status job { ...Entrant } }
  }
`);

/** A comparison, kept up to date while it runs, and the job that all its runs solve. */
export function useComparison(id: string) {
  const query = useQuery(COMPARISON, { variables: { id } });
  const data = query.data ?? query.previousData;
  const runs = data?.comparison?.jobs ?? [];
  const document = useQuery(DOCUMENT, { variables: { id: runs[0]?.id ?? '' }, skip: runs.length === 0 });
  const variables = { organizationId: useOrganization().id, projectId: useProject().id };
  // Each event updates its run in the cache, and so in the query.
  useFollow(NEWS, { variables, skip: !runs.some(isUnfinished), ignoreResults: true }, query.refetch);
  return { query: { ...query, data }, document };
}
