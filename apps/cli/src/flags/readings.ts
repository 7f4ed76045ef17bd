// The values of the flags that say how a drawing is meant.
import { InputError, type LineTrait, parseLength, type RoleRule, USES } from '@offcut/model';
import { checkAnswer } from '@offcut/model/warnings';
import { count } from './values.ts';

const TRAITS = new Map<string, LineTrait>([
  ['layer', 'layer'],
  ['color', 'color'],
  ['colour', 'color'],
  ['linetype', 'lineType'],
]);

/** `NAME=ROLE` or `NAME=ROLE:DEPTH`. `layer:`, `colour:` or `linetype:` before the name says which it is. */
export function roleRule(text: string): RoleRule {
  const [, subject, word = '', depth] = /^(.+)=([a-z]*)(?::([^=]*))?$/is.exec(text) ?? [];
  const role = USES.find((use) => use === word.toLowerCase());
  if (!role) throw new InputError(`Write NAME=ROLE or NAME=ROLE:DEPTH. The roles are ${USES.join(', ')}.`);
  const [, prefix = '', rest] = /^([a-z]+):(.+)$/is.exec(subject) ?? [];
  const by = TRAITS.get(prefix.toLowerCase());
  return {
    name: (by ? rest : subject).trim(),
    role,
    ...(by && { by }),
    ...(depth && { depth: parseLength(depth) }),
  };
}

export function answer(text: string): [doubt: string, answer: string] {
  const [doubt, given = ''] = text.toLowerCase().split('=');
  checkAnswer(doubt, given);
  return [doubt, given];
}

const MOST_PAGES = 10_000;

/** `3` or `3-5`. */
export function pages(text: string): number[] {
  const [from, to = from] = text.split(/-|\.\./, 2).map(count);
  if (to < from || to - from >= MOST_PAGES) throw new InputError('Give a page, or a range such as 3-5.');
  return Array.from({ length: to - from + 1 }, (_, index) => from + index);
}
