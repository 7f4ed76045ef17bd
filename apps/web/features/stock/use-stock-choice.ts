import { useLayoutEffect, useRef, useState } from 'react';
import type { ChosenStockQuery } from '../../api/generated/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { CHOOSE, type StockItem } from './operations.ts';

export type ChosenStock = NonNullable<ChosenStockQuery['project']>;
type Item = Pick<StockItem, 'id' | 'kind'>;

interface Choice extends Item {
  /** The most to use. */
  readonly quantity: number | null;
}

/**
 * The stock that a project has chosen. A change shows at once, and is saved after those before it. It starts from the
 * project's own list and not from the library, of which only the first pages may be here.
 */
export function useStockChoice({ id: projectId, stock }: ChosenStock) {
  const choose = useAction(CHOOSE);
  const [unsaved, setUnsaved] = useState<readonly Choice[]>();
  const choices = unsaved ?? stock.map(({ stockItem: { id, kind }, quantity }) => ({ id, kind, quantity }));
  // An item is added only once it has been created, and other cards may have been ticked by then.
  const latest = useRef(choices);
  useLayoutEffect(() => {
    latest.current = choices;
  });
  const lastSave = useRef<Promise<unknown>>(Promise.resolve());

  function save(next: readonly Choice[]): void {
    latest.current = next;
    setUnsaved(next);
    lastSave.current = lastSave.current.then(async () => {
      await choose.run({ projectId, stock: next.map(({ id, quantity }) => ({ stockItemId: id, quantity })) });
      setUnsaved((now) => (now === next ? undefined : now));
    });
  }
  return {
    limits: new Map(choices.map(({ id, quantity }) => [id, quantity])),
    isSaving: unsaved !== undefined,
    /** A roll is a job's only stock. */
    add(items: readonly Item[]): void {
      const others = latest.current.filter(
        ({ id, kind }) => kind !== 'ROLL' && items.every((item) => item.id !== id),
      );
      const added = items.map(({ id, kind }) => ({ id, kind, quantity: null }));
      save(items[0].kind === 'ROLL' ? added : [...others, ...added]);
    },
    remove: (item: Item): void => save(latest.current.filter(({ id }) => id !== item.id)),
    limit: (item: Item, quantity: number | null): void =>
      save(latest.current.map((each) => (each.id === item.id ? { ...each, quantity } : each))),
  };
}
