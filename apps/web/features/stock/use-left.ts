import { graphql } from '../../api/generated/index.ts';
import { allPages, type Load, useReplica } from '../../api/replica.ts';
import { useProject } from '../shell/project.tsx';

const HAS_COUNTS = graphql(`
  query HasCounts($id: ID!) { project(id: $id) { hasCounts } }
`);
const LEFT = graphql(`
  query CopiesLeft($id: ID!, $after: String) {
    project(id: $id) {
      lineProgress(first: 500, after: $after) { nodes { partId counts { left } } pageInfo { hasNextPage endCursor } }
    }
  }
`);

const load: Load<ReadonlyMap<string, number>> = async (ask, id) => {
  const page = async (after?: string) => (await ask(LEFT, { id, after })).project?.lineProgress;
  const first = (await ask(HAS_COUNTS, { id })).project?.hasCounts && (await page());
  const lines = first ? await allPages(first, page) : [];
  return new Map(lines.map(({ partId, counts }) => [partId, counts.left]));
};

/** By a part's id, the copies that still need stock. It is empty until some of the open project's are nested or cut. */
export const useLeft = () => useReplica(load, useProject().id).data;
