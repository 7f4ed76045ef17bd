'use client';
import { useQuery } from '@apollo/client/react';
import { useEffect, useRef } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { MessageList } from '../../ui/message-list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { isMachined } from '../drawings/uses.ts';
import { type Order, partsToCut } from './use-order.ts';

const OVERRUNS = graphql(`
  query ProjectOverruns($id: ID!) { project(id: $id) { overruns { reach part { id name } } } }
`);

const DISTANCES = ['spacing', 'margin'] as const;

export type Distances = Record<(typeof DISTANCES)[number], number>;

export interface DistanceSettings {
  readonly value: Distances;
  onChange(change: Partial<Distances>): void;
}

/** The parts whose machining runs past their edge, the furthest first. */
export function useOverruns(order?: Order) {
  const skip = !order || !partsToCut(order).some(({ operations }) => operations.some(isMachined));
  const variables = { id: order?.id ?? '' };
  const { data, previousData, error, refetch } = useQuery(OVERRUNS, {
    variables,
    skip,
    fetchPolicy: 'no-cache',
  });
  const asked = useRef(order?.stamp);
  useEffect(() => {
    // A failure shows as `error`.
    if (!skip && asked.current !== order?.stamp) refetch().catch(() => {});
    asked.current = order?.stamp;
  }, [skip, order?.stamp, refetch]);
  const known = skip ? [] : (data ?? previousData)?.project?.overruns;
  return { overruns: known ?? [], isChecking: !known && !error, hasFailed: !skip && Boolean(error) };
}

export function OverrunNotice({
  overruns,
  hasFailed,
  value,
  onChange,
}: ReturnType<typeof useOverruns> & DistanceSettings) {
  const format = useFormat();
  const enough = overruns[0]?.reach ?? 0;
  const short = DISTANCES.filter((name) => value[name] < enough);
  if (short.length === 0)
    return hasFailed ? (
      <Notice tone="warn">Pockets and grooves could not be checked for overruns.</Notice>
    ) : null;
  const items = overruns
    .filter(({ reach }) => reach > Math.min(value.spacing, value.margin))
    .map(({ part, reach }) => ({ message: `${part.name}: ${format.length(reach)} past its edge` }));
  return (
    <Notice
      tone="warn"
      title={`A pocket, groove or hole may ${short.includes('spacing') ? 'cut into the next part' : 'run off the stock'}`}
      action={
        <Button size="sm" onClick={() => onChange(Object.fromEntries(short.map((name) => [name, enough])))}>
          Set the {short.join(' and ')} to {format.length(enough)}
        </Button>
      }
    >
      <MessageList items={items} />
    </Notice>
  );
}
