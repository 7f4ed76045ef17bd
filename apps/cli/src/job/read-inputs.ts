import {
  type ColumnMeaning,
  combineInputs,
  type Input,
  type InputOptions,
  parseColumnMeaning,
  parseLength,
  parseUnit,
  readInput,
} from '@offcut/formats/on-demand';
import { InputError, isWarning, type Warning } from '@offcut/model';
import type { InputFiles } from '../files/input-files.ts';
import type { ReadingFlags } from '../flags/groups.ts';
import { answer, pages, roleRule } from '../flags/readings.ts';
import { flagValue, numberThat, size } from '../flags/values.ts';

/** Commas divide names, except inside a colour such as rgb(255,0,0). */
const names = (texts?: readonly string[]): string[] | undefined =>
  texts
    ?.flatMap((text) => text.split(/,(?![^(]*\))/).map((name) => name.trim()))
    .filter((name) => name !== '');

function column(text: string): [header: string, meaning: ColumnMeaning] {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new InputError('Give a header and what it is, such as Job=order or Notes=ignore.');
  return [text.slice(0, at), parseColumnMeaning(text.slice(at + 1))];
}

export function inputOptions(flags: ReadingFlags): InputOptions {
  if (flags.forceUnit && !flags.unit) throw new InputError('--force-unit needs --unit.');
  return {
    unit: flagValue('--unit', flags.unit, parseUnit),
    forceUnit: flags.forceUnit,
    asDrawn: flags.asDrawn,
    dropBorder: flags.dropBorder,
    sizes: names(flags.size),
    gap: flagValue('--gap', flags.gap, parseLength),
    cut: names(flags.cut),
    mark: names(flags.mark),
    ignore: names(flags.ignore),
    roles: flags.role?.map((text) => flagValue('--role', text, roleRule)),
    read: Object.fromEntries(names(flags.read)?.map((text) => flagValue('--read', text, answer)) ?? []),
    dpi: flagValue(
      '--dpi',
      flags.dpi,
      numberThat((dpi) => dpi > 0 && dpi < 1e6, 'a number above 0, such as 300'),
    ),
    pocketDepth: flagValue('--pocket-depth', flags.pocketDepth, size),
    columns:
      flags.column && Object.fromEntries(flags.column.map((text) => flagValue('--column', text, column))),
    pages: names(flags.page)?.flatMap((text) => flagValue('--page', text, pages)),
  };
}

export async function readInputs(
  paths: readonly string[],
  flags: ReadingFlags,
  files: InputFiles,
): Promise<Input> {
  const options = inputOptions(flags);
  const inputs: Input[] = [];
  for (const path of paths) {
    inputs.push(await readInput(await files.open(path), { ...options, folder: files.folderOf(path) }));
  }
  const input = combineInputs(inputs);
  return { ...input, warnings: withoutIdleMisses(input) };
}

/** `--mark BEND` serves a whole order, so a flat part without that layer is no news. A name that no drawing has is. */
function withoutIdleMisses({ parts, warnings }: Input): Warning[] {
  const drawings = new Set(parts.flatMap(({ source }) => source?.file ?? [])).size;
  const missed = warnings.map((warning) =>
    isWarning(warning, 'no-such-layer') && warning.parameters.role !== 'cut'
      ? `${warning.parameters.role} ${warning.parameters.name}`
      : undefined,
  );
  const misses = new Map<string | undefined, number>();
  for (const flag of missed) misses.set(flag, (misses.get(flag) ?? 0) + 1);
  return warnings.filter((_, index) => !missed[index] || (misses.get(missed[index]) ?? 0) >= drawings);
}
