import { foldName } from '@offcut/planning';
import { useDeferredValue, useMemo, useState } from 'react';
import type { ProjectFile } from '../drawings/findings.ts';
import type { MaterialNames } from './line-values.ts';
import type { Part } from './operations.ts';

/** In a filter, every line: no id or name is a space. An empty text stands for those that have no such value. */
export const ANY = ' ';
const NO_FILTER = { search: '', material: ANY, customer: ANY };

const byText = new Intl.Collator('en', { numeric: true }).compare;
const ORDERS: Record<string, ((a: Part, b: Part) => number) | undefined> = {
  'As added': undefined,
  'By name': (a, b) => byText(a.name, b.name),
  'Largest first': (a, b) => b.area - a.area,
};
const LINE_ORDERS: typeof ORDERS = {
  'Earliest due': ({ due: a }, { due: b }) =>
    Number((a ?? '~') > (b ?? '~')) - Number((a ?? '~') < (b ?? '~')),
};

/** What the lines have between them, in one pass. */
function survey(parts: readonly Part[]) {
  const [names, shared] = [new Set<string>(), new Set<string>()];
  const [materialIds, spellings] = [new Set<string>(), new Set<string>()];
  let hasDates = false;
  for (const { name, materialId, customer, due } of parts) {
    (names.has(name) ? shared : names).add(name);
    materialIds.add(materialId ?? '');
    spellings.add(customer ?? '');
    hasDates ||= due !== null;
  }
  const folded = new Map([...spellings].map((customer) => [customer, foldName(customer)]));
  const customers = [...folded].map(([customer, key]) => [key, customer] as const).reverse();
  return {
    shared,
    materialIds,
    folded,
    hasDates,
    customers: new Map(customers.sort(([a], [b]) => byText(a, b))),
  };
}

export type Listing = ReturnType<typeof useListing>;

/** The parts that the search and the filters leave, in the chosen order. */
export function useListing(parts: readonly Part[], materials: MaterialNames, files: readonly ProjectFile[]) {
  const [filter, setFilter] = useState(NO_FILTER);
  const [order, setOrder] = useState('As added');
  const found = useMemo(() => survey(parts), [parts]);
  const applied = useDeferredValue(filter);
  const listed = useMemo(() => {
    const sought = applied.search.trim().toLowerCase();
    const fileNames = new Map(files.map(({ id, name }) => [id, name]));
    const textOf = ({ name, drawingId, materialId, customer, orderNumber, due }: Part): string =>
      [
        name,
        fileNames.get(drawingId ?? ''),
        materials.get(materialId ?? ''),
        customer,
        orderNumber,
        due,
      ].join('\n');
    const left = parts.filter(
      (part) =>
        (applied.material === ANY || applied.material === (part.materialId ?? '')) &&
        (applied.customer === ANY || applied.customer === found.folded.get(part.customer ?? '')) &&
        (sought === '' || textOf(part).toLowerCase().includes(sought)),
    );
    const compare = ORDERS[order] ?? LINE_ORDERS[order];
    return compare ? left.sort(compare) : left;
  }, [parts, materials, files, found, applied, order]);
  return {
    ...{ ...found, listed, filter, order, setOrder },
    orders: Object.keys({ ...ORDERS, ...((found.hasDates || order in LINE_ORDERS) && LINE_ORDERS) }),
    narrow: (more: Partial<typeof filter>): void => setFilter({ ...filter, ...more }),
    clear: (): void => setFilter(NO_FILTER),
  };
}
