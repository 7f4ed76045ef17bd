import { InputError, missingCopies, provedOf, settleFill } from '@offcut/model';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import { prepareOutputs } from '../files/output-files.ts';
import type { NestFlags } from '../flags/commands.ts';
import { flagValue, numberThat } from '../flags/values.ts';
import { buildJob } from '../job/build-job.ts';
import { readJobInputs } from '../job/read-job.ts';
import { warmStart } from '../job/warm-start.ts';
import { alternativePaths, deliverAlternatives } from '../run/alternatives.ts';
import { deliver, pathsOf, planDelivery } from '../run/delivery.ts';
import { interruption } from '../run/interrupt.ts';
import { planRemnants } from '../run/remnant-files.ts';
import { planSearch, search } from '../run/search.ts';
import { writingReserve } from '../run/writing-reserve.ts';
import { note, print } from '../terminal/print.ts';
import { rivalHeadline, summary } from '../terminal/summary.ts';

const alternativeCount = numberThat(
  (value) => Number.isInteger(value) && value >= 0 && value <= 20,
  'a whole number from 0 to 20',
);

async function searchFor(flags: NestFlags): Promise<typeof search> {
  if (flags.server !== undefined)
    return (await import('../remote/remote-search.ts')).remoteSearch(flags.server, flags);
  if (flags.apiKey === undefined && flags.project === undefined) return search;
  throw new InputError('--api-key and --project need --server: the service that is to nest the job.');
}

export async function nest(paths: readonly string[], flags: NestFlags): Promise<ExitStatus> {
  if (!flags.out)
    throw new InputError('Say where the layout goes, such as --out nest.svg or --out nest.dxf.');
  const delivery = planDelivery(flags);
  const plan = await planSearch(flags);
  const wanted = flagValue('--alternatives', flags.alternatives, alternativeCount) ?? 0;
  const furtherPaths = Array.from({ length: wanted }, (_, index) =>
    alternativePaths(delivery, index + 1),
  ).flat();
  const find = await searchFor(flags);
  const { unit } = delivery.options;
  const remnantPaths = flags.remnants === undefined ? [] : [flags.remnants];
  const leave = planRemnants(flags);

  const files = new InputFiles();
  const { input, stock } = await readJobInputs(paths, flags, files);
  const { job: asked, start } = await warmStart(buildJob(input, stock, flags), flags, files);
  const signal = interruption();
  await prepareOutputs([...pathsOf(delivery), ...furtherPaths, ...remnantPaths], files);

  const { layout, alternatives, optimal } = await find(asked, plan, {
    reserve: writingReserve(asked, [...delivery.layoutPaths, ...furtherPaths]),
    alternatives: wanted,
    signal,
    start,
    unit,
  });
  if (signal.aborted) note('Stopped early. Writing the best layout so far.');

  const job = settleFill(asked, layout);
  const left = leave(job, layout);
  const written = await deliver({ job, layout }, delivery, files, left.files);
  const further = await deliverAlternatives(asked, alternatives, delivery, files);
  if (alternatives.length < wanted)
    note(`The search found ${alternatives.length} of the ${wanted} alternatives asked for.`);
  const best = further.length > 0 ? [['Best', rivalHeadline(job, layout, unit)]] : [];
  const proof = optimal ? [['Search', `stopped early: no layout can ${provedOf(job)}`]] : [];
  print(summary(job, layout, unit, [...proof, ...left.rows, ...written, ...best, ...further]));
  return missingCopies(job, layout) > 0 ? EXIT.unplaced : EXIT.done;
}
