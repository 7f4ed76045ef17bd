import { useApolloClient } from '@apollo/client/react';
import { useCallback } from 'react';
import { userErrorOf } from '../../api/errors.ts';
import { count } from '../../format/numbers.ts';
import { toast } from '../../ui/toast.tsx';
import { useProject } from '../shell/project.tsx';
import { byRules, type Change, undoing } from './changes.ts';
import { type Part, RULES, UPDATE_PARTS } from './operations.ts';

/** Changes are sent in turn, so that the last one typed is the one that stays. */
let lastSent: Promise<unknown> = Promise.resolve();
let layers = 0;

export type ApplyChanges = (changes: readonly Change[]) => void;

/** Shows changes at once and saves them behind. One that is refused is taken back, and one to many parts can be. */
export function useChanges(): ApplyChanges {
  const client = useApolloClient();
  const projectId = useProject().id;
  return useCallback(
    (changes) => {
      function save(chosen: readonly Change[]): void {
        for (const { rules, partIds } of byRules(chosen)) {
          const layer = `parts-${layers++}`;
          const fields = Object.fromEntries(Object.entries(rules).map(([key, value]) => [key, () => value]));
          client.cache.recordOptimisticTransaction((cache) => {
            for (const id of partIds)
              cache.modify({ id: cache.identify({ __typename: 'Part', id }), fields });
          }, layer);
          lastSent = lastSent.then(async () => {
            const [refusal] = await client
              .mutate({ mutation: UPDATE_PARTS, variables: { input: { projectId, partIds, ...rules } } })
              .then(
                ({ data }) => data?.partsUpdate.userErrors ?? [],
                (error) => [userErrorOf(error)],
              );
            client.cache.removeOptimistic(layer);
            if (refusal) toast.error(`The change was not saved. ${refusal.message}`);
          });
        }
      }
      save(changes);
      if (changes.length > 1)
        toast(`Changed ${count(changes.length, 'part')}`, {
          action: { label: 'Undo', run: () => save(undoing(changes)) },
        });
    },
    [client, projectId],
  );
}

/** A part with every change so far. The table is drawn a moment after a change, and a key can come sooner. */
export function useLatestPart(): (part: Part) => Part {
  const { cache } = useApolloClient();
  return (part) => {
    const id = cache.identify({ __typename: 'Part', id: part.id });
    return { ...part, ...cache.readFragment({ id, fragment: RULES, optimistic: true }) };
  };
}
