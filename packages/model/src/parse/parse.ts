import type { Job, Part, Stock } from '../job.ts';
import type { Layout } from '../layout.ts';
import { expandBundles } from './bundles.ts';
import { applySchema, FieldError, reading } from './field-error.ts';
import { MAX_COPIES } from './fields.ts';
import { jobSchema, partSchema, stockSchema } from './job-schema.ts';
import { layoutSchema } from './layout-schema.ts';
import { checkPins, checkUniqueIds } from './references.ts';
import { checkPartShape, checkStockShape } from './shape-checks.ts';

function checkRollIsAlone(stock: readonly Stock[]): void {
  const index = stock.findIndex(({ kind }) => kind === 'roll');
  if (index < 0 || stock.length === 1) return;
  const problem = "is a roll, which must be the job's only stock.";
  throw new FieldError(`stock[${index}]`, `${problem} Remove the rest, or make a job for each.`);
}

function checkCopies(parts: readonly Part[]): void {
  const copies = parts.reduce((sum, { quantity }) => sum + quantity, 0);
  if (copies <= MAX_COPIES) return;
  const [asked, limit] = [copies, MAX_COPIES].map((count) => count.toLocaleString('en'));
  throw new FieldError('parts', `come to ${asked} copies, and a job holds ${limit}. Split the order.`);
}

/** Checks a job and fills in its defaults. The result is plain data, and parses again to itself. */
export function parseJob(document: unknown, name = 'Job'): Job {
  return reading(name, () => {
    const entry = applySchema(jobSchema, document);
    checkUniqueIds(entry.parts, 'parts');
    checkUniqueIds(entry.stock, 'stock');
    checkUniqueIds(entry.bundles ?? [], 'bundles');
    checkRollIsAlone(entry.stock);
    for (const [index, part] of entry.parts.entries()) checkPartShape(part, `parts[${index}]`);
    for (const [index, stock] of entry.stock.entries()) checkStockShape(stock, `stock[${index}]`);
    const { bundles: _, ...settings } = entry;
    const job = { ...settings, ...expandBundles(entry) };
    checkCopies(job.parts);
    checkPins(job);
    return job;
  });
}

/** Checks a part on its own, where the quantity defaults to 1. */
export function parsePart(document: unknown, name = 'Part'): Part {
  return reading(name, () => {
    const { id, quantity = 1, ...rest } = applySchema(partSchema, document);
    checkPartShape(rest, '');
    return { id, quantity, ...rest };
  });
}

export function parseStock(document: unknown, name = 'Stock'): Stock {
  return reading(name, () => {
    const stock = applySchema(stockSchema, document);
    checkStockShape(stock, '');
    return stock;
  });
}

/** Checks a layout's form only. `verifyLayout` says whether it is a valid answer to a job. */
export function parseLayout(document: unknown, name = 'Layout'): Layout {
  return reading(name, () => applySchema(layoutSchema, document));
}
