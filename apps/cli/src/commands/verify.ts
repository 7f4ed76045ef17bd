import { readLayout } from '@offcut/formats/on-demand';
import { InputError, type Job, parseJob, verifyLayout } from '@offcut/model';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import type { JsonFlag } from '../flags/commands.ts';
import { readInputs } from '../job/read-inputs.ts';
import { counted } from '../terminal/figures.ts';
import { print, printJson } from '../terminal/print.ts';
import { summary } from '../terminal/summary.ts';

async function readJob(path: string, files: InputFiles): Promise<Job> {
  const { parts, settings } = await readInputs([path], {}, files);
  if (!settings.stock)
    throw new InputError(`${path} names no stock. Give the job that nest --save-job wrote.`);
  return parseJob({ ...settings, parts }, path);
}

export async function verify(jobPath: string, layoutPath: string, flags: JsonFlag): Promise<ExitStatus> {
  const files = new InputFiles();
  const job = await readJob(jobPath, files);
  const layout = readLayout(await files.read(layoutPath), layoutPath);
  const { valid, faults } = verifyLayout(job, layout);

  if (flags.json) printJson({ valid, faults });
  else if (valid) print(['The layout is valid.', ...summary(job, layout)]);
  else
    print([
      `The layout is invalid: ${counted(faults.length, 'fault')}.`,
      ...faults.map(({ message }) => `  ${message}`),
    ]);
  return valid ? EXIT.done : EXIT.failure;
}
