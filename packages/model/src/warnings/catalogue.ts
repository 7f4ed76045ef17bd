// Every warning that leaves the code that raises it. An entry's type declares the parameters, and its body is the sentence.
// Parameters are stored with drawings and given out by the API, so one may be added but never renamed.

import { InputError } from '../input-error.ts';
import { quote } from '../quote.ts';
import { CONTOURS } from './catalogue/contours.ts';
import { DOUBT } from './catalogue/doubts.ts';
import { LIGHTBURN } from './catalogue/lightburn.ts';
import { MEANING } from './catalogue/meaning.ts';
import { ORDERS } from './catalogue/orders.ts';
import { LABEL_REFUSALS, OUTPUTS } from './catalogue/outputs.ts';
import { PDF } from './catalogue/pdf.ts';
import { PLANNING } from './catalogue/planning.ts';
import { STRIPS } from './catalogue/strips.ts';
import { UNREAD } from './catalogue/unread.ts';
import { aboutFile, type GivenTo, type Sentence } from './sentence.ts';
import { PLAIN_VOICE, type Voice } from './voice.ts';
import type { Warning } from './warning.ts';

/** Why a drawing gives nothing, or a file is not written. These are the `details` of errors. */
const REFUSALS = {
  ...LABEL_REFUSALS,
  unreadable: aboutFile<{ cause: string }>(({ cause }) => cause),
  'open-zone': aboutFile<{ layer: string }>(
    ({ layer }, { advice }) =>
      `a zone on the layer ${quote(layer)} is not closed. Close it, or raise ${advice.gap}.`,
  ),
  'no-parts': aboutFile<{ causes: Warning[] }>(({ causes }, voice): string => {
    const told = causes.map((cause) =>
      worded(cause, { ...voice, about: (_, sentence) => `Offcut ${sentence}` }),
    );
    const advice = 'Draw each part as a closed outline, and convert text to paths if it is to be cut.';
    return `the drawing has no closed contour to cut. ${told.join(' ') || advice}`;
  }),
};

const CATALOGUE = {
  ...CONTOURS,
  ...MEANING,
  ...DOUBT,
  ...UNREAD,
  ...ORDERS,
  ...OUTPUTS,
  ...LIGHTBURN,
  ...PDF,
  ...PLANNING,
  ...STRIPS,
  ...REFUSALS,
};
const SENTENCES = new Map<string, Sentence<never, string | undefined>>(Object.entries(CATALOGUE));

export type WarningCode = keyof typeof CATALOGUE;
export type ParametersOf<Code extends WarningCode> = GivenTo<(typeof CATALOGUE)[Code]>;

/** A warning in a front end's own words. One without parameters, or with an unknown code, keeps its message. */
export function worded({ code, message, parameters }: Warning, voice: Voice): string {
  return (parameters && SENTENCES.get(code)?.(parameters as never, voice)) ?? message;
}

export function warning<Code extends WarningCode>(code: Code, parameters: ParametersOf<Code>): Warning {
  const given = parameters as Warning['parameters'];
  return { code, message: worded({ code, message: '', parameters: given }, PLAIN_VOICE), parameters: given };
}

export function refusal<Code extends keyof typeof REFUSALS>(
  code: Code,
  parameters: ParametersOf<Code>,
): InputError {
  const details = warning(code, parameters);
  return Object.assign(new InputError(details.message), { details });
}
