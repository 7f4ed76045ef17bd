import { InputError } from '../input-error.ts';
import { quote } from '../quote.ts';
import { DOUBTS, labelOfAnswer } from './doubts.ts';

export function checkAnswer(doubt: string, answer: string): void {
  if (labelOfAnswer(doubt, answer)) return;
  const known = Object.entries(DOUBTS).find(([name]) => name === doubt)?.[1];
  throw new InputError(
    known
      ? `${quote(answer)} is no reading of ${doubt}. Choose from ${Object.keys(known).join(', ')}.`
      : `There is no doubt called ${quote(doubt)}. Choose from ${Object.keys(DOUBTS).join(', ')}.`,
  );
}
