import { basename, join } from 'node:path';
import { comparisonWriter, parseUnit } from '@offcut/formats';
import { InputError, type Job, missingCopies } from '@offcut/model';
import { type CheckedChoice, refusalOf } from '@offcut/solver';
import { comparisonLines, comparisonOf, isFinished, ranked, recordOf } from '../compare/results.ts';
import { runTrial, type Trial } from '../compare/trial.ts';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import { prepareOutputs, writeAtomically } from '../files/output-files.ts';
import type { CompareFlags } from '../flags/commands.ts';
import { labelOf, strategyChoices } from '../flags/strategies.ts';
import { flagValue } from '../flags/values.ts';
import { buildJob } from '../job/build-job.ts';
import { readJobInputs } from '../job/read-job.ts';
import { jsonFile } from '../run/delivery.ts';
import { seconds as parseSeconds, planLimits } from '../run/search.ts';
import { runVariants } from '../run/variants.ts';
import { counted, rounded, table } from '../terminal/figures.ts';
import { note, print, printJson } from '../terminal/print.ts';

const DEFAULT_SECONDS_EACH = 5;
const WRITING_SECONDS = 0.3;

/** `total` counts from the start of the process. */
function secondsEach(total: number | undefined, runs: number): number | undefined {
  return total && Math.max(0, total - WRITING_SECONDS - process.uptime()) / runs;
}

const layoutPath = (folder: string, choice: CheckedChoice): string =>
  join(folder, `${labelOf(choice).replace(/[^\w.+=-]/g, '_')}.json`);

function exitStatusOf(job: Job, trials: readonly Trial[]): ExitStatus {
  const [best] = trials;
  if (!isFinished(best) || trials.some((trial) => !isFinished(trial) && trial.status === 'failed'))
    return EXIT.failure;
  return missingCopies(job, best.layout) > 0 ? EXIT.unplaced : EXIT.done;
}

export async function compare(paths: readonly string[], flags: CompareFlags): Promise<ExitStatus> {
  const { out = [], layouts: folder, saveJob } = flags;
  if (flags.time !== undefined && flags.timeEach !== undefined)
    throw new InputError('Give --time, which the strategies share, or --time-each, but not both.');
  const { deadline: _, ...limits } = planLimits(flags);
  const total = flagValue('--time', flags.time, parseSeconds);
  const each = flagValue('--time-each', flags.timeEach, parseSeconds);
  const unit = flagValue('--out-unit', flags.outUnit, parseUnit);
  const writers = out.map(comparisonWriter);
  const choices = await strategyChoices(flags.strategy, flags.polish);

  const files = new InputFiles();
  const { input, stock } = await readJobInputs(paths, flags, files);
  const job = buildJob(input, stock, flags);
  const refusals = await Promise.all(choices.map(({ strategy }) => refusalOf(job, strategy)));
  const able = choices.filter((_, index) => refusals[index] === undefined);
  if (able.length === 0) throw new InputError(refusals[0]);
  const layoutPaths = folder === undefined ? [] : able.map((choice) => layoutPath(folder, choice));
  await prepareOutputs([...out, ...layoutPaths, ...(saveJob === undefined ? [] : [saveJob])], files);

  const seconds =
    each ?? secondsEach(total, able.length) ?? (limits.steps ? undefined : DEFAULT_SECONDS_EACH);
  const { results, wasStopped } = await runVariants(able, (choice, { place, signal }) =>
    runTrial(job, choice, { ...limits, seconds, signal }, { place, unit }),
  );
  const done = choices.map((choice, index): Trial => {
    const reason = refusals[index];
    if (reason !== undefined) return { choice, status: 'refused', reason };
    return results[able.indexOf(choice)] ?? { choice, status: 'skipped', reason: 'Stopped before its turn.' };
  });
  if (wasStopped) note('Stopped early, so the last strategy that ran had less time than the others.');

  const { trials, reason } = ranked(job, done);
  const finished = trials.filter(isFinished);
  const budget = seconds === undefined ? `${limits.steps} steps` : `${rounded(seconds)} s`;
  const title = `${basename(input.name)}: ${budget} for each strategy, on ${counted(limits.threads, 'thread')}`;
  const comparison = comparisonOf(job, trials, { title, reason, seconds, unit });
  const outputs = [
    ...out.map((path, index) => ({ path, content: writers[index](comparison) })),
    ...(folder === undefined
      ? []
      : finished.map(({ choice, layout }) => jsonFile(layoutPath(folder, choice), layout))),
    ...(saveJob === undefined ? [] : [jsonFile(saveJob, job)]),
  ];
  for (const output of outputs) await writeAtomically(output);

  if (flags.json) {
    const best = finished.length > 0 ? labelOf(finished[0].choice) : null;
    const strategies = trials.map((trial) => recordOf(job, trial));
    printJson({
      best,
      reason: reason ?? null,
      secondsEach: seconds ?? null,
      threads: limits.threads,
      strategies,
    });
  } else {
    const written = table(
      outputs.map(({ path }, index) => [index === 0 ? 'Wrote' : '', path]),
      'll',
    );
    print([title, '', ...comparisonLines(comparison), ...(written.length > 0 ? ['', ...written] : [])]);
    if (out.length === 0) note('Add --out comparison.html to see the layouts side by side, and the plot.');
  }
  return exitStatusOf(job, trials);
}
