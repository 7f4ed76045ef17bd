import { readLayout } from '@offcut/formats/on-demand';
import { InputError, type Job, type Layout, type Placement, quote, withPins } from '@offcut/model';
import type { InputFiles } from '../files/input-files.ts';
import type { StartFlags } from '../flags/commands.ts';
import { flagValue } from '../flags/values.ts';
import { counted } from '../terminal/figures.ts';
import { warn } from '../terminal/print.ts';
import { selectParts } from './select-parts.ts';

export interface Start {
  readonly job: Job;
  readonly start?: Layout;
}

/** Applies `--from` and `--pin`. */
export async function warmStart(job: Job, { from, pin }: StartFlags, files: InputFiles): Promise<Start> {
  if (from === undefined) {
    if (pin) throw new InputError('--pin needs --from: the layout whose placements are to stay.');
    return { job };
  }
  const start = readLayout(await files.read(from), from);
  const result = pin ? pinPlacements(job, start, pin, from) : { job, start };
  warnOfStrays(job, start, from);
  return result;
}

function warnOfStrays(job: Job, { sheets }: Layout, name: string): void {
  const [parts, stock] = [job.parts, job.stock].map((items) => new Set(items.map(({ id }) => id)));
  const strays = new Set([
    ...sheets.map((sheet) => sheet.stock).filter((id) => !stock.has(id)),
    ...sheets.flatMap(({ placements }) => placements.map(({ part }) => part)).filter((id) => !parts.has(id)),
  ]);
  if (strays.size === 0) return;
  const message = `${name} uses parts or stock that this job lacks, so they are dropped: ${[...strays].map(quote).join(', ')}.`;
  warn([{ code: 'start-differs', message }]);
}

export function pinPlacements(job: Job, layout: Layout, choices: readonly string[], name: string): Start {
  const chosen = new Set(
    choices.flatMap((text) => flagValue('--pin', text, (it) => placementsOf(job, layout, it))),
  );
  return withPins(job, layout, chosen, `The pins from ${name}`);
}

function placementsOf(job: Job, { sheets }: Layout, choice: string): readonly Placement[] {
  const all = sheets.flatMap(({ placements }) => placements);
  if (choice === 'all') return all;
  const position = /^(\d+):(\d+)$/.exec(choice);
  if (position && !job.parts.some(({ id }) => id === choice)) {
    const sheet = sheets[Number(position[1]) - 1];
    if (!sheet) throw new InputError(`The layout has ${counted(sheets.length, 'sheet')}, numbered from 1.`);
    const placement = sheet.placements[Number(position[2]) - 1];
    if (placement) return [placement];
    throw new InputError(`That sheet has ${counted(sheet.placements.length, 'placement')}, numbered from 1.`);
  }
  const ids = new Set(selectParts(job.parts, choice).map(({ id }) => id));
  const placed = all.filter(({ part }) => ids.has(part));
  if (placed.length === 0) throw new InputError('The layout does not place that part.');
  return placed;
}
