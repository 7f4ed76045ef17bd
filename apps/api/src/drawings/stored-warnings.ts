// A drawing's warnings and its error, as the API gives them.
import { type Json, readJson } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { oneLine } from '../input/checks.ts';
import { inApiWords } from './wording.ts';

export type StoredWarning = Json<'Drawing.warnings'>[number];

const FLAGS: readonly (readonly [RegExp, string])[] = [
  [/ with --unit( and --force-unit)?/g, ''],
  [/, unless you add --force-unit/g, ''],
  [/--unit\b/g, 'the unit'],
  [/--gap\b/g, 'the gap tolerance'],
  [/add --drop-border/g, 'leave out the border'],
  [/--ignore its/g, 'ignore its'],
  [/ with --size\b/g, ' the sizes'],
  [/--(cut|mark|ignore)\b/g, 'the layer role "$1"'],
];

/** Release 0.1.0 stored only the command's sentences. Nothing that is stored today passes through here. */
const withoutFlags = (message: string): string =>
  FLAGS.reduce((text, [flag, words]) => text.replace(flag, words), message);

export function warningsOf(row: Rows['drawing']): StoredWarning[] {
  return readJson('Drawing.warnings', row).map((warning) =>
    warning.parameters ? inApiWords(warning) : { ...warning, message: withoutFlags(warning.message) },
  );
}

export function storedRefusal(row: Rows['drawing']): StoredWarning | undefined {
  const { refusal } = readJson('Drawing.findings', row);
  return refusal && inApiWords(refusal);
}

export function errorOf(row: Rows['drawing']): string | null {
  const refusal = storedRefusal(row);
  return refusal ? oneLine(refusal.message) : row.error && withoutFlags(row.error);
}
