import type { Point } from '@offcut/geometry';
import type { Choice } from '@offcut/model';
import {
  type Answer,
  type Answers,
  checkAnswer,
  DOUBTS,
  type Doubt,
  labelOfAnswer,
} from '@offcut/model/warnings';
import type { Report } from '../report.ts';

export function choiceOf<Name extends Doubt>(doubt: Name, answer: Answer<Name>): Choice {
  return {
    label: labelOfAnswer(doubt, answer) ?? answer,
    flags: ['--read', `${doubt}=${answer}`],
    options: { read: { [doubt]: answer } },
  };
}

/** Settles what can be read in more than one way: by the user's answer, or else by the likelier way, with a warning. */
export class Doubts {
  constructor(
    readonly answers: Answers = {},
    private readonly report: Report,
  ) {
    for (const [doubt, answer] of Object.entries(answers))
      if (answer !== undefined) checkAnswer(doubt, answer);
  }

  /** `others` narrows the choices, where not every answer would make a difference. */
  decide<Name extends Doubt>(
    doubt: Name,
    likely: Answer<Name>,
    at: Point,
    others = Object.keys(DOUBTS[doubt]) as Answer<Name>[],
  ): Answer<Name> {
    const given = this.answers[doubt] as Answer<Name> | undefined;
    if (given !== undefined) return given;
    const choices = others.filter((answer) => answer !== likely).map((answer) => choiceOf(doubt, answer));
    this.report.ask('doubt', { kind: doubt, taken: likely }, choices, [at]);
    return likely;
  }
}
