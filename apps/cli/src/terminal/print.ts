import type { Choice, Warning } from '@offcut/model';

const ACTED_ON = /[\p{Cc}\p{Bidi_Control}]/gu;
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Names come from users' files, so nothing in them may move the cursor or start a line. */
export const printable = (text: string): string => text.replace(ACTED_ON, escaped);

const block = (lines: readonly string[]): string => lines.map((line) => `${printable(line)}\n`).join('');

/** Results go to standard output. */
export function print(lines: readonly string[]): void {
  process.stdout.write(block(lines));
}

export function printJson(value: unknown): void {
  print([JSON.stringify(value)]);
}

/** Everything else goes to standard error. */
export function note(...lines: string[]): void {
  process.stderr.write(block(lines));
}

export const choiceLine = ({ label, flags }: Choice): string => `  or add ${flags.join(' ')}  (${label})`;

export function warn(warnings: readonly Warning[]): void {
  for (const [message, choices = []] of new Map(warnings.map(({ message, choices }) => [message, choices])))
    note(`warning: ${message}`, ...choices.map(choiceLine));
}
