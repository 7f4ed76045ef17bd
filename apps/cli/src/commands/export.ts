import { InputError, missingCopies, settleFill, verifyLayout } from '@offcut/model';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import type { ExportFlags } from '../flags/orders.ts';
import { faultLines, readSaved } from '../job/saved-layout.ts';
import { deliver, planDelivery } from '../run/delivery.ts';
import { note, print } from '../terminal/print.ts';
import { summary } from '../terminal/summary.ts';

export async function exportLayout(
  jobPath: string,
  layoutPath: string,
  flags: ExportFlags,
): Promise<ExitStatus> {
  const { out, remnants, partLabels, remnantLabels, sorting, quote, purchases } = flags;
  const hasPapers = [partLabels, remnantLabels, sorting, quote, purchases].some((path) => path !== undefined);
  if (!out && remnants === undefined && !hasPapers)
    throw new InputError('Say what to write, such as --out nest.dxf or --part-labels labels.pdf.');
  const delivery = planDelivery(flags);
  const { unit } = delivery.options;
  // Only remnants need the solver, which is slow to load.
  const isLeftWanted = remnants !== undefined || (flags.minRemnant !== undefined && !hasPapers);
  const leave = isLeftWanted ? (await import('../run/remnant-files.ts')).planRemnants(flags) : undefined;

  const files = new InputFiles();
  const { job: saved, layout } = await readSaved(jobPath, layoutPath, files);
  const { valid, faults } = verifyLayout(saved, layout);
  if (!valid) {
    note(
      ...faultLines(faults),
      'Nothing was written. Give the job that this layout was made for, or nest again.',
    );
    return EXIT.failure;
  }
  const job = settleFill(saved, layout);
  const left = leave?.(job, layout) ?? { files: [], rows: [] };
  const papers = hasPapers
    ? await (await import('../order/saved-papers.ts')).savedPapers(
        { job, jobPath, layout, unit },
        flags,
        files,
      )
    : [];
  const written = await deliver({ job, layout }, delivery, files, [...left.files, ...papers]);
  print(summary(job, layout, unit, [...left.rows, ...written]));
  return missingCopies(job, layout) > 0 ? EXIT.unplaced : EXIT.done;
}
