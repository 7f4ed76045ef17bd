// A drawing's warnings and its error, as the API gives them.
import { type Json, readJson } from '@offcut/db';
import { needsLook } from '@offcut/model/warnings';
import type { Rows } from '../access/rows.ts';
import { oneLine } from '../input/checks.ts';
import { shortHash } from '../short-hash.ts';
import { inApiWords } from './wording.ts';

export type StoredWarning = Json<'Drawing.warnings'>[number] & { readonly isDismissed?: boolean };

type Warned = Pick<Rows['drawing'], 'id' | 'warnings' | 'dismissed'>;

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

/** The same for as long as a warning states the same facts, however it is worded. */
export const keyOfWarning = ({ code, message, parameters }: StoredWarning): string =>
  shortHash(JSON.stringify([code, parameters ?? message]));

export function warningsOf(row: Warned): StoredWarning[] {
  const dismissed = new Set(readJson('Drawing.dismissed', row));
  return readJson('Drawing.warnings', row).map((stored) => {
    const warning = stored.parameters
      ? inApiWords(stored)
      : { ...stored, message: withoutFlags(stored.message) };
    return { ...warning, isDismissed: dismissed.size > 0 && dismissed.has(keyOfWarning(warning)) };
  });
}

/** The warnings that still need a person's eye. */
export function problemsOf(row: Warned & Pick<Rows['drawing'], 'findings' | 'options'>): StoredWarning[] {
  const file = {
    unit: readJson('Drawing.findings', row).unit,
    chosenUnit: readJson('Drawing.options', row).unit,
  };
  return warningsOf(row).filter(({ code, isDismissed }) => !isDismissed && needsLook(file, code));
}

export function storedRefusal(row: Rows['drawing']): StoredWarning | undefined {
  const { refusal } = readJson('Drawing.findings', row);
  return refusal && inApiWords(refusal);
}

export function errorOf(row: Rows['drawing']): string | null {
  const refusal = storedRefusal(row);
  return refusal ? oneLine(refusal.message) : row.error && withoutFlags(row.error);
}
