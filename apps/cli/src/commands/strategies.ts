import { checkStrategy, describeStrategies, type StrategyInfo, strategyNames } from '@offcut/solver';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import type { JsonFlag } from '../flags/commands.ts';
import { print, printJson } from '../terminal/print.ts';

const COLUMNS = 100;

function wrapped(text: string, indent: number): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${COLUMNS - indent - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.map((line) => ' '.repeat(indent) + line);
}

function section({ name, about, source, lacks, options }: StrategyInfo): string[] {
  const refuses = `Refuses jobs with: ${lacks.map(({ words }) => words).join('; ')}.`;
  return [
    `${name}${name === strategyNames[0] ? ' (the default)' : ''}`,
    ...wrapped(about, 2),
    ...wrapped(`Source: ${source}`, 2),
    ...(lacks.length > 0 ? wrapped(refuses, 2) : []),
    ...options.flatMap((option) => [
      `    ${option.name}=${option.default}  (${option.range})`,
      ...wrapped(option.about, 8),
    ]),
    '',
  ];
}

export async function strategies(name: string | undefined, flags: JsonFlag): Promise<ExitStatus> {
  await checkStrategy({ strategy: name });
  const listed = (await describeStrategies()).filter((info) => name === undefined || info.name === name);
  const usage =
    'Options are shown with their defaults. Use: offcut nest ... --strategy NAME --option name=value';
  if (flags.json) printJson({ strategies: listed });
  else print([...listed.flatMap(section), usage]);
  return EXIT.done;
}
