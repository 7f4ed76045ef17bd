import { readLayout } from '@offcut/formats/on-demand';
import { type Fault, InputError, type Job, type Layout, parseJob } from '@offcut/model';
import type { InputFiles } from '../files/input-files.ts';
import { counted } from '../terminal/figures.ts';
import { readInputs } from './read-inputs.ts';

export async function readSaved(
  jobPath: string,
  layoutPath: string,
  files: InputFiles,
): Promise<{ job: Job; layout: Layout }> {
  const { parts, settings } = await readInputs([jobPath], {}, files);
  if (!settings.stock)
    throw new InputError(`${jobPath} names no stock. Give the job that nest --save-job wrote.`);
  const job = parseJob({ ...settings, parts }, jobPath);
  return { job, layout: readLayout(await files.read(layoutPath), layoutPath) };
}

export const faultLines = (faults: readonly Fault[]): string[] => [
  `The layout is invalid: ${counted(faults.length, 'fault')}.`,
  ...faults.map(({ message }) => `  ${message}`),
];
