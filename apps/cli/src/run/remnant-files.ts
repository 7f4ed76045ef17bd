import { InputError, type Job, type Layout, type Stock } from '@offcut/model';
import { remnantsOf } from '@offcut/solver';
import type { OutputFile } from '../files/output-files.ts';
import type { RemnantFlags } from '../flags/commands.ts';
import { flagValue, size } from '../flags/values.ts';
import { jsonFile } from './delivery.ts';

export const minSideOf = (flags: RemnantFlags): number | undefined =>
  flagValue('--min-remnant', flags.minRemnant, size);

/** The file of `--remnants`, with its row for the summary. */
export function remnantFile(
  path: string,
  remnants: readonly Stock[],
): { files: OutputFile[]; rows: string[][] } {
  const count = remnants.reduce((sum, { quantity = 1 }) => sum + quantity, 0);
  return { files: [jsonFile(path, { version: 1, stock: remnants })], rows: [['Remnants', String(count)]] };
}

/** Checks the flags now, and gives what makes the file later. */
export function planRemnants(
  flags: RemnantFlags,
): (job: Job, layout: Layout) => ReturnType<typeof remnantFile> {
  const [path, minSide] = [flags.remnants, minSideOf(flags)];
  if (minSide !== undefined && path === undefined)
    throw new InputError('--min-remnant needs --remnants: the file that they are written to.');
  return (job, layout) =>
    path === undefined ? { files: [], rows: [] } : remnantFile(path, remnantsOf(job, layout, { minSide }));
}
