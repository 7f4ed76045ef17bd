// The answers to a drawing's doubts.
import { quote } from '@offcut/model';
import { DOUBTS, labelOfAnswer } from '@offcut/model/warnings';
import { isPlainObject } from 'es-toolkit';
import { invalid } from '../input/checks.ts';
import type { ReadOptions } from './stored-drawing.ts';
import type { StoredWarning } from './stored-warnings.ts';

export type Choice = NonNullable<StoredWarning['choices']>[number];

const answersTo = (doubt: string): string[] =>
  Object.keys(Object.entries(DOUBTS).find(([name]) => name === doubt)?.[1] ?? {});

/** `changes` gives doubts their answers, or null to withdraw one. Null in its place withdraws all. */
export function withAnswers(stored: ReadOptions['read'], changes: unknown): ReadOptions['read'] {
  if (changes === undefined || changes === null) return changes === null ? undefined : stored;
  if (!isPlainObject(changes)) throw invalid('read', 'Give an object, such as { "groups": "together" }.');
  const answers = new Map(Object.entries(stored ?? {}));
  for (const [doubt, answer] of Object.entries(changes)) {
    const known = answersTo(doubt);
    if (known.length === 0)
      throw invalid(
        'read',
        `There is no doubt ${quote(doubt)}. Use one of ${Object.keys(DOUBTS).join(', ')}.`,
      );
    if (answer === null) answers.delete(doubt);
    else if (known.includes(answer)) answers.set(doubt, answer);
    else throw invalid('read', `The answers to ${doubt} are ${known.join(', ')}.`);
  }
  return answers.size > 0 ? Object.fromEntries(answers) : undefined;
}

/** The answer that gives the reading as it is: the one that a warning's choices leave. Not every warning has one. */
export function confirmationOf({
  choices = [],
  parameters,
}: StoredWarning): Omit<Choice, 'flags'> | undefined {
  const dpi =
    choices.some(({ options }) => options.dpi) && /^pixels, ([\d.]+)/.exec(String(parameters?.unit))?.[1];
  if (dpi) return { label: `${dpi} pixels to the inch`, options: { dpi: Number(dpi) } };
  const offered = choices.flatMap(({ options }) => Object.entries(options.read ?? {}));
  const doubt = parameters?.taken ? String(parameters.kind) : (offered.at(0)?.[0] ?? '');
  const left = answersTo(doubt).filter((each) =>
    parameters?.taken ? each === parameters.taken : offered.every(([, answer]) => answer !== each),
  );
  const label = left.length === 1 && labelOfAnswer(doubt, left[0]);
  return label ? { label, options: { read: { [doubt]: left[0] } } } : undefined;
}
