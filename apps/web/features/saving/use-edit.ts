'use client';

import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { pick } from 'es-toolkit';
import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { UserError } from '../../api/errors.ts';
import { graphql } from '../../api/generated/index.ts';
import type { Entry } from '../../api/outbox.ts';
import { newKey } from '../../api/patience.ts';
import type { Action, InputOf, PayloadOf } from '../../api/use-action.ts';
import { toast } from '../../ui/toast.tsx';
import { useEntries, useOutbox } from './outbox-provider.tsx';

graphql(`
  fragment EditError on UserError { code field message conflicts { key name field mine theirs } }
`);

type Mutation<Data, Variables> = TypedDocumentNode<Data, Variables>;

/** Saves a change that the page shows at once. It resolves to whether it was saved, and a refusal is a toast. */
export function useSave<Variables extends OperationVariables>(
  mutation: Mutation<unknown, Variables>,
): (input: InputOf<Variables>, shown?: unknown) => Promise<boolean> {
  const outbox = useOutbox();
  return useCallback(
    async (input, shown) => {
      const [refusal] = (await outbox.add({ mutation, input: Object(input), shown })).userErrors;
      if (refusal && refusal.code !== 'DISCARDED')
        toast.error(`The change was not saved. ${refusal.message}`);
      return !refusal;
    },
    [outbox, mutation],
  );
}

/**
 * As `useAction`, for a form whose change is kept and tried again until it is saved. `run` returns once the page shows
 * the change, or a few seconds after it is saved. Its payload is empty if the answer to an earlier try was lost.
 */
export function useEdit<Data extends object, Variables extends OperationVariables>(
  mutation: Mutation<Data, Variables>,
): Action<InputOf<Variables>, Partial<PayloadOf<Data>>> {
  const outbox = useOutbox();
  const [key, setKey] = useState<string>();
  const [refusals, setRefusals] = useState<readonly UserError[]>([]);
  const failure = useEntries().find((entry) => entry.key === key)?.failure;
  const isMounted = useRef(false);
  useEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
    };
  }, []);
  const errors = useMemo(
    () =>
      failure
        ? [{ code: failure.code, message: 'This is not saved yet. It is kept, and tried again until it is.' }]
        : refusals,
    [failure, refusals],
  );

  async function run(input: InputOf<Variables>): Promise<Partial<PayloadOf<Data>> | undefined> {
    const own = newKey();
    setKey(own);
    setRefusals([]);
    const answer = await outbox.add({ mutation, input: Object(input) }, own);
    const [refusal] = answer.userErrors;
    setKey((now) => (now === own ? undefined : now));
    setRefusals(answer.userErrors);
    if (refusal && !isMounted.current && refusal.code !== 'DISCARDED')
      toast.error(`The change was not saved. ${refusal.message}`);
    return refusal ? undefined : (answer as object as Partial<PayloadOf<Data>>);
  }
  return {
    run,
    busy: key !== undefined,
    errors,
    errorOf: (name) => errors.find(({ field }) => field === name)?.message,
    reset: () => setRefusals([]),
  };
}

const nameOf = ({ definitions: [operation] }: Entry['mutation']): string | undefined =>
  'name' in operation ? operation.name?.value : undefined;

/** The entries of one mutation, oldest first. */
export function entriesOf<Variables>(
  entries: readonly Entry[],
  mutation: Mutation<unknown, Variables>,
): (Entry & { readonly input: InputOf<Variables> })[] {
  return entries.filter((entry) => nameOf(entry.mutation) === nameOf(mutation)) as never;
}

/** Only the values that differ, with what they were. */
export function changesOf<Values extends object>(
  before: Values,
  after: Partial<Values>,
): Partial<Values> & { was: Partial<Values> } {
  const keys = (Object.keys(after) as (keyof Values)[]).filter(
    (key) => JSON.stringify(after[key]) !== JSON.stringify(before[key]),
  );
  return { ...pick(after as Values, keys), was: pick(before, keys) } as Partial<Values> & {
    was: Partial<Values>;
  };
}
