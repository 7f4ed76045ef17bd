import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { outputFormatOf, parseUnit, type WriteOptions, writeLayout } from '@offcut/formats/on-demand';
import type { Job, Layout, Warning } from '@offcut/model';
import type { InputFiles } from '../files/input-files.ts';
import { type OutputFile, prepareOutputs, writeAtomically } from '../files/output-files.ts';
import type { CutFileFlags, WritingFlags } from '../flags/groups.ts';
import { flagValue } from '../flags/values.ts';
import { warn } from '../terminal/print.ts';
import { lengthIn } from '../terminal/summary.ts';

/** The files that a command is asked for. */
export interface Delivery {
  readonly layoutPaths: readonly string[];
  readonly jobPath?: string;
  readonly options: WriteOptions;
}

export function writeOptions({
  outUnit,
  perSheet,
  r12,
  commonLine,
  labels,
  sheetOutline,
}: CutFileFlags): WriteOptions {
  return {
    unit: flagValue('--out-unit', outUnit, parseUnit),
    dxfVersion: r12 ? 'r12' : undefined,
    perSheet,
    commonLine,
    labels,
    sheetOutline,
  };
}

export function planDelivery(flags: WritingFlags): Delivery {
  const { out = [], saveJob } = flags;
  for (const path of out) outputFormatOf(path);
  return { layoutPaths: out, jobPath: saveJob, options: writeOptions(flags) };
}

export function pathsOf({ layoutPaths, jobPath }: Delivery): string[] {
  return jobPath === undefined ? [...layoutPaths] : [...layoutPaths, jobPath];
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
  const told = new Set<string>();
  let saved: number | undefined;
  for (const path of layoutPaths) {
    const { files, warnings, commonLineSaved } = await writeLayout(job, layout, basename(path), options);
    outputs.push(...files.map(({ name, bytes }) => ({ path: join(dirname(path), name), content: bytes })));
    const news = warnings.filter(({ message }) => !told.has(message));
    for (const { message } of news) told.add(message);
    warn([...news, ...(options.perSheet ? await staleSheets(path, files) : [])]);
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
