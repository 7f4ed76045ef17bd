'use client';
import { useQuery } from '@apollo/client/react';
import { useEffect } from 'react';
import { graphql } from '../../api/generated/index.ts';
import type { ProjectFile } from '../drawings/findings.ts';
import { useProject } from '../shell/project.tsx';

const OFFERS = graphql(`
  query ReadingOffers($id: ID!) { project(id: $id) { readingOffers { uncheckedCount drawings { id } } } }
`);

/** The files for which a new reading is on offer. A check is no change of the project, so `files` do not tell of it. */
export function useOffers(files: readonly ProjectFile[]): ProjectFile[] {
  const skip = files.every(({ readingStatus }) => readingStatus !== 'UNCHECKED');
  const { data, refetch } = useQuery(OFFERS, {
    variables: { id: useProject().id },
    fetchPolicy: 'no-cache',
    skip,
  });
  const offers = data?.project?.readingOffers;
  useEffect(() => {
    // After a failure, the rest are checked when the connection is back or the page is next opened.
    if (offers?.uncheckedCount) refetch().catch(() => {});
  }, [offers, refetch]);
  const found = new Set(offers?.drawings.map(({ id }) => id));
  return files.filter(
    ({ id, readingStatus }) =>
      readingStatus === 'OFFERED' || (readingStatus === 'UNCHECKED' && found.has(id)),
  );
}
