'use client';
import { useQuery } from '@apollo/client/react';
import { graphql } from '../../api/generated/index.ts';
import type { ProjectFile } from '../drawings/findings.ts';
import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf, useSave } from '../saving/use-edit.ts';
import { useProject } from '../shell/project.tsx';
import { ReadingCards } from './reading-cards.tsx';

const OFFERED = graphql(`
  query OfferedReadings($id: ID!) { drawing(id: $id) { readings: offeredReadings { ...ReadingPicture } } }
`);

export const SETTLE_OFFERS = graphql(`
  mutation ReadingOffersSettle($input: ReadingOffersSettleInput!) { readingOffersSettle(input: $input) { userErrors { ...EditError } } }
`);

function Pictures({ file: { id } }: { file: ProjectFile }) {
  const projectId = useProject().id;
  const query = useQuery(OFFERED, { variables: { id }, fetchPolicy: 'no-cache' });
  const settle = useSave(SETTLE_OFFERS);
  const sent = entriesOf(useEntries(), SETTLE_OFFERS).findLast(({ input }) => input.drawingIds.includes(id));
  return (
    <ReadingCards
      query={query}
      isBusy={Boolean(sent)}
      isPicked={({ isCurrent }) => sent?.input.accept === !isCurrent}
      onPick={({ isCurrent }) => settle({ projectId, drawingIds: [id], accept: !isCurrent })}
    />
  );
}

/** A stored drawing's parts beside those that it gives today, to pick one. */
export function Offer({ file }: { file: ProjectFile }) {
  return <Pictures key={`${file.id} ${file.updatedAt}`} file={file} />;
}
