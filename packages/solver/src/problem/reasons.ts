import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { figure, type Job, type Part } from '@offcut/model';
import { Catalog, COARSE } from './shapes/catalog.ts';

/** Says why copies of a part were left out. */
export function reasonsFor(job: Job): (part: Part) => string {
  const catalog = new Catalog(job, COARSE);
  return (part) => {
    const roomy = job.stock.filter((stock) => catalog.mayFit(part.id, stock.id));
    if (roomy.length === 0) {
      const box = ringBounds(part.outline);
      const size = `${figure(boxLength(box))} x ${figure(boxWidth(box))} mm`;
      const margin = job.margin > 0 ? `, and the margin is ${figure(job.margin)} mm` : '';
      return `larger than every stock at its allowed angles (it measures ${size}${margin})`;
    }
    return roomy.every((stock) => stock.kind === 'shape')
      ? 'no place was found for it on the shaped stock, between its edges, its flaws and the other parts'
      : 'the stock that it fits ran out';
  };
}
