import type { ApolloClient } from '@apollo/client';
import { reloadQueries } from '../../api/client.ts';
import { refreshReplicas } from '../../api/replica.ts';

/** The queries whose answers an edit of a project can change, and those that only other edits can. */
const OF_PROJECTS = [
  'ProjectList',
  'PartCounts',
  'DrawingPicture',
  'RevisionReview',
  'RunStanding',
  'OrderRuns',
  'OrderPreview',
  'OrderPurchases',
  'Quote',
  'QuoteLines',
  'Cutting',
  'CuttingSheet',
  'LinesLeft',
  'OrganizationRuns',
];
const OF_OTHERS = [
  'Session',
  'RunPage',
  'RunVersion',
  'QuoteTerms',
  'Members',
  'Invitations',
  'ApiKeys',
  'ReadingRules',
  'ListColumns',
  'StockItemPage',
  'ShareLinks',
  'OrganizationLinks',
];

/** Reads again what an edit may have changed: in one project, or anywhere. Each query shows its own failure. */
export function rereadAfterEdit(client: ApolloClient, projectId?: string | null): Promise<unknown> {
  const queries = reloadQueries(client, projectId ? OF_PROJECTS : [...OF_PROJECTS, ...OF_OTHERS]);
  return Promise.all([refreshReplicas(projectId), queries.catch(() => {})]);
}
