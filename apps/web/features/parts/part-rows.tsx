'use client';
import { skipToken, useQuery } from '@apollo/client/react';
import type { ComponentProps } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useProject } from '../shell/project.tsx';
import type { Part } from './operations.ts';
import { PartRow } from './part-row.tsx';

const COUNTS = graphql(`
  query PartCounts($id: ID!, $ids: [ID!]!, $first: Int!) {
    project(id: $id) { id parts(ids: $ids, first: $first) { nodes { id counts { nested cut spoiled left } } } }
  }
`);

type Counts = Record<'nested' | 'cut' | 'spoiled' | 'left', number>;

function progressText({ nested, cut, spoiled, left }: Counts): string | undefined {
  const some = Object.entries({ nested, cut, spoiled }).filter(([, copies]) => copies > 0);
  const words = [...some, ['left', left] as const].map(
    ([state, copies]) => `${copies.toLocaleString('en')} ${state}`,
  );
  return some.length > 0 ? words.join(' · ') : undefined;
}

interface PartRowsProps {
  parts: readonly Part[];
  /** Some of the project is nested or cut. */
  hasCounts: boolean;
  propsOf(part: Part, offset: number): Omit<ComponentProps<typeof PartRow>, 'part' | 'progress'>;
}

/** Rows that are drawn together. Counts give a part no new stamp, so they are read apart, and only for these. */
export function PartRows({ parts, hasCounts, propsOf }: PartRowsProps) {
  const variables = { id: useProject().id, ids: parts.map(({ id }) => id), first: parts.length };
  const { data, previousData } = useQuery(
    COUNTS,
    hasCounts ? { variables, fetchPolicy: 'no-cache' } : skipToken,
  );
  const nodes = (hasCounts && (data ?? previousData)?.project?.parts.nodes) || [];
  const progress = new Map(nodes.map(({ id, counts }) => [id, progressText(counts)]));
  return parts.map((part, offset) => (
    <PartRow key={part.id} part={part} progress={progress.get(part.id)} {...propsOf(part, offset)} />
  ));
}
