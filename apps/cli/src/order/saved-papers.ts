// The papers of an order, for one nest that was saved.
import { stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import {
  readNestLines,
  type Unit,
  type Written,
  writeLabels,
  writePurchases,
  writeQuote,
  writeRemnantLabels,
  writeSorting,
} from '@offcut/formats/on-demand';
import type { Job, Layout } from '@offcut/model';
import { type Nest, nestOfJob, settleOrder } from '@offcut/planning';
import { orderEngine } from '@offcut/solver';
import type { InputFiles } from '../files/input-files.ts';
import type { OutputFile } from '../files/output-files.ts';
import type { ExportFlags } from '../flags/orders.ts';
import { minSideOf } from '../run/remnant-files.ts';
import { note, warn } from '../terminal/print.ts';
import { AT_COST, isAtCost, paperOptions, quoteTerms, speedGiver } from './paper-flags.ts';

/** `order` writes `lines.json` beside each `job.json`. Without lines, each part is one for nobody in particular. */
async function nestOf(
  job: Job,
  jobPath: string,
  given: string | undefined,
  files: InputFiles,
): Promise<Nest> {
  const beside = join(dirname(jobPath), 'lines.json');
  const isBeside = basename(jobPath) === 'job.json' && (await stat(beside).catch(() => undefined));
  const path = given ?? (isBeside ? beside : undefined);
  return path === undefined ? nestOfJob(job) : readNestLines(await files.read(path), path, job);
}

interface Saved {
  readonly job: Job;
  readonly jobPath: string;
  readonly layout: Layout;
  readonly unit?: Unit;
}

export async function savedPapers(
  { job, jobPath, layout, unit }: Saved,
  flags: ExportFlags,
  files: InputFiles,
): Promise<OutputFile[]> {
  const options = { ...paperOptions(flags), unit, commonLine: flags.commonLine, customer: flags.customer };
  const saved = speedGiver(flags)(await nestOf(job, jobPath, flags.lines, files));
  const engine = orderEngine({ minSide: minSideOf(flags) });
  const terms = quoteTerms(flags);
  const order = await settleOrder({ nests: [saved], unstocked: [] }, [layout], engine, terms);
  const [{ material, remnants = [] }] = order.nests;
  const kept = remnants.flat().map((stock) => ({ stock, material, copies: stock.quantity }));
  const writers: [paths: string | string[] | undefined, write: (name: string) => Promise<Written>][] = [
    [flags.partLabels, (name) => writeLabels(order.nests, name, options)],
    [flags.remnantLabels, (name) => writeRemnantLabels(kept, name, options)],
    [flags.sorting, (name) => writeSorting(order.nests, name, options)],
    [flags.quote, (name) => writeQuote(order, name, options)],
    [flags.purchases, (name) => writePurchases(order.purchases, name, options)],
  ];
  if (flags.quote) warn(order.quote.warnings);
  if (flags.quote && isAtCost(terms)) note(`warning: An order's rates are not saved. ${AT_COST}`);
  const outputs: OutputFile[] = [];
  for (const [paths = [], write] of writers)
    for (const path of [paths].flat()) {
      const written = await write(basename(path));
      warn(written.warnings);
      outputs.push(
        ...written.files.map(({ name, bytes }) => ({ path: join(dirname(path), name), content: bytes })),
      );
    }
  return outputs;
}
