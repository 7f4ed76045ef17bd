import { useEffect, useMemo } from 'react';
import type { ProjectContentsQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { allPages, type Load, useReplica } from '../../api/replica.ts';
import type { ProjectFile } from '../drawings/findings.ts';
import { useEntries, useOutbox } from '../saving/outbox-provider.tsx';
import { useProject } from '../shell/project.tsx';
import type { Part } from './operations.ts';
import { withEdits } from './with-edits.ts';

const CONTENTS = graphql(`
  query ProjectContents($id: ID!, $since: Int) {
    project(id: $id) {
      stamp passedOver hasCounts
      bundles { ...ProjectBundle }
      unbundled { ...ProjectBundle }
      shortfalls { kind message isCertain drawingId uploadId }
      uploads { id isUnderWay awaitedCount }
      parts(first: 500, changedSince: $since) { nodes { ...PartRow } pageInfo { hasNextPage endCursor } }
      drawings(first: 250, changedSince: $since) { nodes { ...ProjectFile } pageInfo { hasNextPage endCursor } }
    }
  }
`);
const MORE_PARTS = graphql(`
  query MoreParts($id: ID!, $since: Int, $after: String!) {
    project(id: $id) {
      parts(first: 500, changedSince: $since, after: $after) { nodes { ...PartRow } pageInfo { hasNextPage endCursor } }
    }
  }
`);
const MORE_FILES = graphql(`
  query MoreFiles($id: ID!, $since: Int, $after: String!) {
    project(id: $id) {
      drawings(first: 250, changedSince: $since, after: $after) { nodes { ...ProjectFile } pageInfo { hasNextPage endCursor } }
    }
  }
`);

/** The server forgets a deletion after a day, so a copy that is much older is read whole. */
const OLDEST_MS = 12 * 3_600_000;
/** No event says that an upload has gone silent. */
const UPLOAD_LOOK_MS = 3000;

export interface Contents extends Omit<NonNullable<ProjectContentsQuery['project']>, 'parts' | 'drawings'> {
  readonly parts: readonly Part[];
  readonly files: readonly ProjectFile[];
  readonly readAt: number;
}

/** In the order of their ids, which is that of their creation. Rows that have not changed stay the same objects. */
function merged<Row extends { id: string; removed: boolean }>(
  known: readonly Row[] = [],
  changed: readonly Row[],
): readonly Row[] {
  if (changed.length === 0) return known;
  const rows = new Map(changed.map((row) => [row.id, row]));
  const all = [...known.filter(({ id }) => !rows.has(id)), ...rows.values()];
  return all.filter(({ removed }) => !removed).sort((a, b) => (a.id < b.id ? -1 : 1));
}

const load: Load<{ project?: Contents }> = async (ask, id, last) => {
  const readAt = Date.now();
  const known = readAt - Number(last?.project?.readAt) < OLDEST_MS ? last?.project : undefined;
  const variables = { id, since: known?.stamp };
  const { project } = await ask(CONTENTS, variables);
  if (!project) return {};
  // The database was restored from a backup.
  if (known && project.stamp < known.stamp) return load(ask, id);
  const { parts: firstParts, drawings, ...rest } = project;
  const [parts, files] = await Promise.all([
    allPages(firstParts, async (after) => (await ask(MORE_PARTS, { ...variables, after })).project?.parts),
    allPages(drawings, async (after) => (await ask(MORE_FILES, { ...variables, after })).project?.drawings),
  ]);
  return {
    project: { ...rest, readAt, parts: merged(known?.parts, parts), files: merged(known?.files, files) },
  };
};

/** All the open project's files and parts, live, with the changes that are on their way. */
export function useContents() {
  const { data, replica: _, ...query } = useReplica(load, useProject().id);
  const entries = useEntries();
  const isAwaiting = data?.project?.uploads.some(({ isUnderWay }) => isUnderWay);
  useEffect(() => {
    const timer = isAwaiting ? setInterval(query.refetch, UPLOAD_LOOK_MS) : undefined;
    return () => clearInterval(timer);
  }, [isAwaiting, query.refetch]);
  return {
    ...query,
    data: useMemo(
      () => data && { project: data.project && withEdits(data.project, entries) },
      [data, entries],
    ),
  };
}

/** A part with every change so far, also one that the same key press has made, and that is not drawn yet. */
export function useLatestPart(): (part: Part) => Part {
  const [outbox, drawn] = [useOutbox(), useEntries()];
  return (part) => {
    const later = outbox.get().filter(({ key }) => drawn.every((entry) => entry.key !== key));
    return withEdits({ parts: [part], bundles: [] }, later).parts[0] ?? part;
  };
}
