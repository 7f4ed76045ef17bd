import type { Unit } from '@offcut/formats/on-demand';
import {
  bestWidth,
  explainReason,
  type Job,
  type Layout,
  measureLayout,
  missingCopies,
  type Reason,
  settleFill,
  type WidthFigures,
} from '@offcut/model';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import { prepareOutputs } from '../files/output-files.ts';
import type { SweepFlags } from '../flags/commands.ts';
import { flagValue, widths as parseWidths } from '../flags/values.ts';
import { buildJob } from '../job/build-job.ts';
import { readOneMaterial } from '../job/read-job.ts';
import { rollOf } from '../job/stock-flags.ts';
import { deliver, pathsOf, planDelivery } from '../run/delivery.ts';
import { planSearch, search } from '../run/search.ts';
import { runVariants, type Turn } from '../run/variants.ts';
import { writingReserve } from '../run/writing-reserve.ts';
import { percent, table } from '../terminal/figures.ts';
import { note, print, printJson } from '../terminal/print.ts';
import { lengthIn, summary } from '../terminal/summary.ts';
import { areaIn, wordingIn } from '../terminal/wording.ts';

interface Figures {
  readonly width: number;
  readonly length: number;
  readonly utilization: number;
  /** The area of roll that is not parts, in mm². */
  readonly waste: number;
  readonly unplaced: number;
}

interface Trial extends WidthFigures {
  readonly job: Job;
  readonly layout: Layout;
  readonly figures: Figures;
}

function trialOf(width: number, job: Job, layout: Layout): Trial {
  const { length, utilization, stockArea, partArea } = measureLayout(job, layout);
  const unplaced = missingCopies(job, layout);
  const waste = Math.max(0, stockArea - partArea);
  return {
    job,
    layout,
    width,
    utilization,
    missing: unplaced,
    figures: { width, length, utilization, waste, unplaced },
  };
}

function verdictOf({ width }: Trial, reason: Reason | undefined, unit?: Unit): string {
  const name = lengthIn(width, unit);
  if (!reason) return `${name} is the only width tried.`;
  const verdict = reason.rule === 'missing-copies' ? 'is best' : 'wastes least';
  return `${name} ${verdict}. Beside the next best, it ${explainReason(reason, wordingIn(unit))}.`;
}

function comparison(trials: readonly Trial[], unit?: Unit): string[] {
  const rows = trials.map(({ figures }) => [
    lengthIn(figures.width, unit),
    lengthIn(figures.length, unit),
    percent(figures.utilization),
    areaIn(figures.waste, unit),
    String(figures.unplaced),
  ]);
  return table([['Width', 'Length', 'Utilization', 'Waste', 'Unplaced'], ...rows], 'rrrrr');
}

export async function sweep(paths: readonly string[], flags: SweepFlags): Promise<ExitStatus> {
  const widths = flagValue('--widths', flags.widths, parseWidths);
  const delivery = planDelivery(flags);
  const plan = await planSearch(flags);
  const { unit } = delivery.options;

  const files = new InputFiles();
  const input = await readOneMaterial(paths, flags, files);
  const first = buildJob(input, [rollOf(input.settings.stock, widths[0])], flags);
  await prepareOutputs(pathsOf(delivery), files);

  const reserve = writingReserve(first, delivery.layoutPaths);
  async function tryWidth(width: number, { place, left, signal }: Turn): Promise<Trial> {
    const job = { ...first, stock: [rollOf(first.stock, width)] };
    const run = { reserve, signal, unit, share: 1 / left, label: `width ${place}: ` };
    const { layout } = await search(job, plan, run);
    return trialOf(width, settleFill(job, layout), layout);
  }
  const { results: trials, wasStopped } = await runVariants(widths, tryWidth);
  if (wasStopped) note(`Stopped early, after ${trials.length} of ${widths.length} widths.`);

  const winner = bestWidth(trials);
  if (!winner) return EXIT.failure;
  const { best, reason } = winner;
  const written = await deliver(best, delivery, files);
  if (flags.json)
    printJson({ best: best.width, reason: reason ?? null, widths: trials.map(({ figures }) => figures) });
  else
    print([
      ...comparison(trials, unit),
      '',
      verdictOf(best, reason, unit),
      ...summary(best.job, best.layout, unit, written),
    ]);
  return best.missing > 0 ? EXIT.unplaced : EXIT.done;
}
