import type { Job, Layout, Stock } from '@offcut/model';
import type { Material, MaterialName } from '../materials/material.ts';
import { rackItemOf, type Supply } from '../rack/rack.ts';
import { stockedFrom } from '../rack/supply.ts';
import type { Destination } from './order.ts';

/** An order line, as a job holds it. */
export interface NestLine extends Destination {
  readonly id: string;
  /** What the customer calls the part. */
  readonly name: string;
  /** The id of the job's part, which stands for all lines of the same name, shape and rules. */
  readonly part: string;
  readonly quantity: number;
  /** Where the job holds only the rest of the line: how many copies come before its own, and how many are ordered. */
  readonly earlier?: number;
  readonly ordered?: number;
}

/** All that an order asks of one material. */
export interface Demand {
  readonly material?: Material;
  readonly lines: readonly NestLine[];
  /** Its stock is empty where none is at hand. */
  readonly job: Job;
  /** What more can be bought of. */
  readonly sizes: readonly Supply[];
}

/** A material of which nothing is at hand, or, if its job has stock, nothing is nested yet. */
export interface Unstocked extends Demand {
  /** The materials in stock that may have been meant. */
  readonly near?: readonly MaterialName[];
}

/** One material's job. It is plain data, and can be saved as JSON. */
export interface Nest extends Demand {
  /** For each stock of the job, by its id. */
  readonly prices: readonly (Omit<Supply, 'stock'> & { readonly id: string })[];
}

export interface SolvedNest extends Nest {
  readonly layout: Layout;
  /** For each of the layout's patterns, what one of its sheets leaves that is worth keeping. */
  readonly remnants?: readonly (readonly Stock[])[];
}

/** A job that was made without an order: each part is a line of its own, for nobody in particular. */
export function nestOfJob(job: Job, material?: Material): Nest {
  return {
    material,
    job,
    lines: job.parts.map(({ id, quantity }) => ({ id, name: id, part: id, quantity })),
    prices: job.stock.map((stock) => ({
      id: stock.id,
      priceCents: rackItemOf(stock).priceCents ?? null,
    })),
    sizes: stockedFrom(job.stock.map(rackItemOf), material, job).sizes,
  };
}
