import type { Job, Part } from '@offcut/model';
import { tooLarge } from '@offcut/model/warnings';
import { Catalog, COARSE } from './shapes/catalog.ts';

/** Says why copies of a part were left out. */
export function reasonsFor(job: Job): (part: Part) => string {
  const catalog = new Catalog(job, COARSE);
  return (part) => {
    const roomy = job.stock.filter((stock) => catalog.mayFit(part.id, stock.id));
    if (roomy.length === 0) return tooLarge(job, part);
    return roomy.every((stock) => stock.kind === 'shape')
      ? 'no place was found for it on the shaped stock, between its edges, its flaws and the other parts'
      : 'the stock that it fits ran out';
  };
}
