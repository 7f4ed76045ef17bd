import { addTo } from '@offcut/model';
import type { Entry } from '../../api/outbox.ts';
import { type Bundle, SET_BUNDLE, UPDATE_BUNDLE } from '../bundles/operations.ts';
import { entriesOf } from '../saving/use-edit.ts';
import { EDIT_PARTS, type Part } from './operations.ts';

interface Editable {
  readonly parts: readonly Part[];
  readonly bundles: readonly Bundle[];
}

/** Parts and garments as they will be once the entries are saved. An entry that they hold already changes nothing. */
export function withEdits<Contents extends Editable>(saved: Contents, entries: readonly Entry[]): Contents {
  if (entries.length === 0) return saved;
  // By a part's id, so that one pass over a long table applies them all.
  const changes = new Map<string, ((part: Part) => Part)[]>();
  const bundles = [...saved.bundles];
  for (const entry of entries) {
    function change(id: string, values: (part: Part) => object): void {
      addTo(changes, id, (part) => ({ ...part, ...values(part), isUnsaved: !entry.isSaved }));
    }
    for (const { input } of entriesOf([entry], EDIT_PARTS))
      for (const { partId, was: _, ...values } of input.edits) change(String(partId), () => values);
    for (const { input } of [...entriesOf([entry], SET_BUNDLE), ...entriesOf([entry], UPDATE_BUNDLE)]) {
      const at = bundles.findIndex(
        ({ name, drawing }) => name === input.name && drawing?.id === Reflect.get(input, 'drawingId'),
      );
      if (at < 0 || input.quantity === Object(input.was).quantity) continue;
      const [before, after] = [bundles[at].quantity, input.quantity];
      bundles[at] = { ...bundles[at], quantity: after };
      for (const { part, count } of bundles[at].pieces)
        change(part.id, ({ quantity }) => ({
          quantity: Math.max(after * count, quantity + (after - before) * count),
        }));
    }
  }
  const parts = saved.parts.map(
    (part) => changes.get(part.id)?.reduce((now, next) => next(now), part) ?? part,
  );
  return { ...saved, parts: parts.filter(({ removed }) => !removed), bundles };
}
