import { verifyLayout } from '@offcut/model';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import type { JsonFlag } from '../flags/commands.ts';
import { faultLines, readSaved } from '../job/saved-layout.ts';
import { print, printJson } from '../terminal/print.ts';
import { summary } from '../terminal/summary.ts';

export async function verify(jobPath: string, layoutPath: string, flags: JsonFlag): Promise<ExitStatus> {
  const { job, layout } = await readSaved(jobPath, layoutPath, new InputFiles());
  const { valid, faults } = verifyLayout(job, layout);

  if (flags.json) printJson({ valid, faults });
  else if (valid) print(['The layout is valid.', ...summary(job, layout)]);
  else print(faultLines(faults));
  return valid ? EXIT.done : EXIT.failure;
}
