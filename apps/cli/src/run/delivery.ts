import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { outputFormatOf, parseUnit, type WriteOptions, writeLayout } from '@offcut/formats';
import type { Job, Layout, Part, Warning } from '@offcut/model';
import type { InputFiles } from '../files/input-files.ts';
import { type OutputFile, prepareOutputs, writeAtomically } from '../files/output-files.ts';
import type { WritingFlags } from '../flags/groups.ts';
import { flagValue } from '../flags/values.ts';
import { warn } from '../terminal/print.ts';
import { lengthIn } from '../terminal/summary.ts';

/** The files that a command is asked for. */
export interface Delivery {
  readonly layoutPaths: readonly string[];
  readonly jobPath?: string;
  readonly options: WriteOptions;
}

export function planDelivery(flags: WritingFlags): Delivery {
  const { out = [], saveJob, perSheet, r12, commonLine, labels, sheetOutline } = flags;
  for (const path of out) outputFormatOf(path);
  const options: WriteOptions = {
    unit: flagValue('--out-unit', flags.outUnit, parseUnit),
    dxfVersion: r12 ? 'r12' : undefined,
    perSheet,
    commonLine,
    labels,
    sheetOutline,
  };
  return { layoutPaths: out, jobPath: saveJob, options };
}

export function pathsOf({ layoutPaths, jobPath }: Delivery): string[] {
  return jobPath === undefined ? [...layoutPaths] : [...layoutPaths, jobPath];
}

const SECONDS_TO_STOP = 0.1;
const SECONDS_TO_START_PDF = 0.4;
const SECONDS_PER_CURVE = 1e-5;
/** Beyond this many parts, sheets repeat, and a repeated sheet is written once. */
const MOST_DISTINCT_COPIES = 3000;

function curvesOf({ source, outline, holes }: Part): number {
  return source ? source.paths.flatMap(({ curves }) => curves).length : outline.length + holes.flat().length;
}

/** An estimate of the seconds that writing will take. */
export function writingReserve(job: Job, { layoutPaths }: Delivery): number {
  const copies = job.parts.reduce((sum, part) => sum + part.quantity, 0);
  const curves = job.parts.reduce((sum, part) => sum + part.quantity * (curvesOf(part) + 10), 0);
  const distinct = job.stock[0].kind === 'roll' ? 1 : Math.min(1, MOST_DISTINCT_COPIES / copies);
  const drawn = layoutPaths.map((path) => outputFormatOf(path)).filter((format) => format !== 'json');
  const pdf = drawn.includes('pdf') ? SECONDS_TO_START_PDF : 0;
  return SECONDS_TO_STOP + pdf + SECONDS_PER_CURVE * curves * distinct * drawn.length;
}

export const jsonFile = (path: string, value: unknown): OutputFile => ({
  path,
  content: `${JSON.stringify(value)}\n`,
});

/** Sheet files of an earlier run look like part of this one, and could be cut by mistake. */
async function staleSheets(path: string, fresh: readonly { readonly name: string }[]): Promise<Warning[]> {
  const stale = (await readdir(dirname(path))).filter(
    (name) =>
      name !== basename(path) &&
      name.replace(/-\d+-x\d+(?=\.[^.]+$)/, '') === basename(path) &&
      !fresh.some((file) => file.name === name),
  );
  if (stale.length === 0) return [];
  return [
    {
      code: 'stale-sheets',
      message: `These files are from an earlier run, not this layout: ${stale.join(', ')}.`,
    },
  ];
}

/** Writes every file, and returns rows for the summary. Nothing is written until all of it is ready. */
export async function deliver(
  { job, layout }: { readonly job: Job; readonly layout: Layout },
  { layoutPaths, jobPath, options }: Delivery,
  inputs: InputFiles,
  others: readonly OutputFile[] = [],
): Promise<string[][]> {
  const outputs: OutputFile[] = [];
  let saved: number | undefined;
  for (const path of layoutPaths) {
    const { files, warnings, commonLineSaved } = await writeLayout(job, layout, basename(path), options);
    outputs.push(...files.map(({ name, bytes }) => ({ path: join(dirname(path), name), content: bytes })));
    warn([...warnings, ...(options.perSheet ? await staleSheets(path, files) : [])]);
    saved ??= commonLineSaved;
  }
  if (jobPath !== undefined) outputs.push(jsonFile(jobPath, job));
  outputs.push(...others);

  // Again, since the names of per-sheet files are known only now.
  const paths = outputs.map(({ path }) => path);
  await prepareOutputs(paths, inputs);
  for (const output of outputs) await writeAtomically(output);
  return [
    ...(saved === undefined ? [] : [['Common line', `${lengthIn(saved, options.unit)} of cutting saved`]]),
    ...paths.map((path, index) => [index === 0 ? 'Wrote' : '', path]),
  ];
}
