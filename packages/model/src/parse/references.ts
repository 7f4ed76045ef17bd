import type { Job } from '../job.ts';
import { addCount, byId } from '../lookup.ts';
import { quote } from '../quote.ts';
import { FieldError } from './field-error.ts';
import { likelyMeant } from './spelling.ts';

export function checkUniqueIds(items: readonly { readonly id: string }[], field: string): void {
  const first = new Map<string, number>();
  items.forEach(({ id }, index) => {
    if (first.has(id)) {
      const problem = `is ${quote(id)}, like that of ${field}[${first.get(id)}]. Give each its own id.`;
      throw new FieldError(`${field}[${index}].id`, problem);
    }
    first.set(id, index);
  });
}

/** The item that a field names, out of the job's `listName`. */
export function referent<Item>(
  items: ReadonlyMap<string, Item>,
  id: string,
  field: string,
  listName: string,
): Item {
  const item = items.get(id);
  if (item !== undefined) return item;
  const meant = likelyMeant(id, [...items.keys()]);
  const fix = meant === undefined ? 'Add it there, or correct the name.' : `Did you mean ${quote(meant)}?`;
  throw new FieldError(field, `is ${quote(id)}, which is not in "${listName}". ${fix}`);
}

export function checkPins(job: Job): void {
  const [parts, stocks, bundles] = [byId(job.parts), byId(job.stock), byId(job.bundles ?? [])];
  const taken = new Map<object, number>();
  const take = (item: { id: string; quantity?: number }, field: string): void => {
    addCount(taken, item, 1);
    if ((taken.get(item) ?? 0) <= (item.quantity ?? Infinity)) return;
    const problem = `pins more of ${quote(item.id)} than its quantity of ${item.quantity}.`;
    throw new FieldError(field, `${problem} Raise the quantity, or pin fewer.`);
  };
  job.pinned?.forEach((sheet, sheetIndex) => {
    const sheetField = `pinned[${sheetIndex}]`;
    take(referent(stocks, sheet.stock, `${sheetField}.stock`, 'stock'), sheetField);
    sheet.placements.forEach(({ part, garment }, index) => {
      const field = `${sheetField}.placements[${index}]`;
      take(referent(parts, part, `${field}.part`, 'parts'), field);
      if (garment) referent(bundles, garment.bundle, `${field}.garment.bundle`, 'bundles');
    });
  });
}
