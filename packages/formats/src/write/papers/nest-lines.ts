// `lines.json`: a nest without its job, from which its labels and its quote can be written again.

import { type Job, quote } from '@offcut/model';
import {
  applySchema,
  FieldError,
  flag,
  id,
  list,
  MAX_COPIES,
  nonNegative,
  reading,
  record,
  stockSchema,
  text,
  version,
  wholeNumber,
} from '@offcut/model/fields';
import type { Nest } from '@offcut/planning';
import * as z from 'zod';
import { fieldOf } from '../../read/inputs/documents.ts';
import { parseJson } from '../../read/inputs/json.ts';
import type { PlacedNest } from './options.ts';

/** With the orders of the whole, so that it keeps their letters and colours. */
export type SavedNest = Nest & Pick<PlacedNest, 'orders'>;

export function writeNestLines({ material, lines, prices, sizes, orders }: SavedNest): Uint8Array {
  return Buffer.from(`${JSON.stringify({ version: 1, material, lines, prices, sizes, orders }, null, 2)}\n`);
}

function savedSchema(): z.ZodType<Omit<SavedNest, 'job'>> {
  const [words, figure] = [text.optional(), nonNegative.optional()];
  const named = { name: text, thickness: figure };
  const per = z.enum(['sheet', 'area', 'length', 'weight'], '"sheet", "area", "length" or "weight"');
  const material = {
    ...{ ...named, id: words, spellings: list(record(named, 'an object with a name'), 'a list').optional() },
    ...{ density: figure, grain: flag.optional(), spacing: figure, margin: figure },
    price: record({ per, cents: nonNegative }, 'an object with per and cents').optional(),
    ...{ scrapCents: figure, cutSpeed: figure, pierceSeconds: figure },
  };
  const destination = { customer: words, order: words, due: words };
  const counts = { quantity: wholeNumber(0, MAX_COPIES), earlier: figure, ordered: figure };
  const line = { id, name: text, part: id, ...counts, ...destination };
  const price = { itemId: words, priceCents: nonNegative.nullable() };
  const listOf = <Shape extends z.ZodRawShape>(shape: Shape, what: string, least = 0) =>
    list(record(shape, `an object with ${what}`), `a list of objects with ${what}`, least);
  return record(
    {
      version,
      material: record(material, 'an object with a name').optional(),
      lines: listOf(line, 'id, name, part and quantity', 1),
      prices: listOf({ id, ...price }, 'id and priceCents').default(() => []),
      sizes: listOf({ stock: stockSchema, ...price }, 'stock and priceCents').default(() => []),
      orders: listOf({ ...destination, rank: figure }, 'customer and order').optional(),
    },
    'an object with lines',
  ).transform(({ version: _, ...nest }) => nest);
}

function checkLines({ lines, job }: Nest): void {
  const fix = 'Give the lines that were written with this job.';
  const [parts, ids] = [new Set(job.parts.map((part) => part.id)), new Set<string>()];
  for (const [index, line] of lines.entries()) {
    if (!parts.has(line.part))
      throw new FieldError(`lines[${index}].part`, `is ${quote(line.part)}, which the job lacks. ${fix}`);
    if (ids.has(line.id))
      throw new FieldError(`lines[${index}].id`, `is ${quote(line.id)} again. Give each line its own id.`);
    ids.add(line.id);
  }
  for (const { part } of lines) parts.delete(part);
  for (const part of parts)
    throw new FieldError('lines', `has none for the job's part ${quote(part)}. ${fix}`);
}

/** The nest again, given the job that the lines were written with. */
export function readNestLines(bytes: Uint8Array, name: string, job: Job): SavedNest {
  const document = parseJson(bytes, name);
  return reading(name, () => {
    if (!fieldOf(document, 'lines') && (fieldOf(document, 'parts') || fieldOf(document, 'sheets')))
      throw new FieldError('', 'is a job or a layout. Give the lines.json that was written beside it.');
    const nest = { ...applySchema(savedSchema(), document), job };
    checkLines(nest);
    return nest;
  });
}
