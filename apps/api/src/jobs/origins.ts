import type { Json } from '@offcut/db';
import { type Job, netArea, stockArea } from '@offcut/model';
import { sum } from 'es-toolkit/math/sum';
import { sumBy } from 'es-toolkit/math/sumBy';
import { priceCentsOf } from '../stock/stock-document.ts';

/** What a job's ids stood for when it was submitted. */
export type Origins = Json<'JobInput.origins'>;

export function originsOf(
  job: Job,
  stock: Origins['stock'] = job.stock.map((each) => ({ id: each.id, priceCents: priceCentsOf(each) })),
): Origins {
  const rates = job.stock.flatMap((each, index) => {
    const { priceCents } = stock[index];
    return priceCents === null
      ? []
      : priceCents / (each.kind === 'roll' ? 1000 * each.width : stockArea(each));
  });
  const area = sumBy(job.parts, (part) => (part.filler ? 0 : part.quantity * netArea(part)));
  return {
    stock,
    partsValueCents: rates.length > 0 ? (area * sum(rates)) / rates.length : null,
  };
}
