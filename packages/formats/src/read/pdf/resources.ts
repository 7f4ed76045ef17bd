import { memoize } from '@offcut/model';
import { type ColorSpace, colorSpaceOf } from './colors.ts';
import type { Entry } from './entry.ts';
import { type Font, fontOf } from './fonts.ts';
import { Layers } from './layers.ts';
import type { Budget } from './limits.ts';
import type { Sizes } from './sizes.ts';

/** Computes once for each object of the file. */
function perObject<Value>(compute: (entry: Entry) => Value): (entry: Entry) => Value | undefined {
  const slot = memoize((_: object): { value?: Value } => ({}));
  return (entry) => {
    if (!entry.object) return undefined;
    const kept = slot(entry.object);
    if (!('value' in kept)) kept.value = compute(entry);
    return kept.value;
  };
}

/** What the pages of a file share. */
export interface Resources extends Budget {
  readonly layers: Layers;
  font(entry: Entry): Font | undefined;
  colorSpace(entry: Entry): ColorSpace | undefined;
}

export const resourcesOf = (catalog: Entry, sizes: Sizes, budget: Budget): Resources => ({
  ...budget,
  layers: new Layers(catalog, sizes, budget.words),
  font: perObject((entry) => fontOf(entry, budget.words)),
  colorSpace: perObject((entry) => colorSpaceOf(entry, budget.words)),
});
