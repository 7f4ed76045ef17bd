import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf } from '../saving/use-edit.ts';
import { MARK_CUT, type Place, SPOIL, UNMARK_CUT } from './operations.ts';

/** A sheet with the taps that are still on their way, also from before a reload. */
export function useUnsaved(
  place: Place,
  saved: readonly number[],
): { isBusy: boolean; spoiled: ReadonlySet<number> } {
  const entries = useEntries().filter(({ input }) =>
    Object.entries(place).every(([key, value]) => Reflect.get(input, key) === value),
  );
  const spoiled = new Set(saved);
  let isBusy = entriesOf(entries, MARK_CUT).length + entriesOf(entries, UNMARK_CUT).length > 0;
  for (const { input } of entriesOf(entries, SPOIL)) {
    isBusy ||= Boolean(input.whole);
    for (const placement of [input.placements ?? []].flat())
      if (input.spoiled === false) spoiled.delete(placement);
      else spoiled.add(placement);
  }
  return { isBusy, spoiled };
}
