import { pickBy } from 'es-toolkit';
import { useMemo } from 'react';
import type { ProjectHeadQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import type { Entry } from '../../api/outbox.ts';
import { type Load, useReplica } from '../../api/replica.ts';
import { useEntries, useOutbox } from '../saving/outbox-provider.tsx';
import { entriesOf } from '../saving/use-edit.ts';
import type { StockItem } from '../stock/operations.ts';

const HEAD = graphql(`
  query ProjectHead($id: ID!) {
    project(id: $id) {
      id name materialCount isOrder
      organization { id }
      settings { spacing margin fill seconds fanOut seed strategy strategyOptions polish }
      stock { quantity stockItem { ...StockPiece } }
    }
  }
`);

/** Give the stock that it adds as what is `shown`. */
export const UPDATE_PROJECT = graphql(`
  mutation ProjectUpdate($input: ProjectUpdateInput!) { projectUpdate(input: $input) { userErrors { ...EditError } } }
`);

/** A project without its files and parts. */
export type Head = NonNullable<ProjectHeadQuery['project']>;

const load: Load<ProjectHeadQuery> = (ask, id) => ask(HEAD, { id });

function withEdits(saved: Head, entries: readonly Entry[]): Head {
  const edits = entriesOf(entries, UPDATE_PROJECT).filter(({ input }) => input.projectId === saved.id);
  if (edits.length === 0) return saved;
  const head = { ...saved, settings: { ...saved.settings } };
  const stock = new Map(saved.stock.map((choice) => [choice.stockItem.id, choice]));
  for (const { input, shown = [] } of edits) {
    head.name = input.name ?? head.name;
    Object.assign(
      head.settings,
      pickBy(input, (_, key) => key in head.settings),
    );
    for (const { stockItemId, most = null } of input.stockEdits ?? []) {
      const id = String(stockItemId);
      const stockItem = stock.get(id)?.stockItem ?? (shown as StockItem[]).find((item) => item.id === id);
      if (most === 0) stock.delete(id);
      else if (stockItem) stock.set(id, { stockItem, quantity: most });
    }
  }
  return { ...head, stock: [...stock.values()] };
}

/** With the changes that are on their way. `latest` also has those that were made since the last render. */
export function useHead(id: string) {
  const { data, replica, ...query } = useReplica(load, id);
  const [outbox, entries] = [useOutbox(), useEntries()];
  const head = useMemo(
    () => data && { project: data.project && withEdits(data.project, entries) },
    [data, entries],
  );
  function latest(shown: Head): Head {
    const saved = replica.get().data?.project;
    return saved ? withEdits(saved, outbox.get()) : shown;
  }
  return { ...query, data: head, latest };
}
