import type { InputShapeFromFields } from '@pothos/core';
import { type Rows, stored } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import type { InputBuilder } from '../graphql/mutation.ts';
import { checkRange, given } from '../input/checks.ts';
import type { Services } from '../services.ts';
import { DEFAULT_CHOICE, type StrategyChoice, strategyInput } from '../strategies/choice.ts';

export interface Settings extends StrategyChoice {
  readonly spacing: number;
  readonly margin: number;
  readonly fill: boolean;
  readonly seconds: number;
  readonly fanOut: number;
  readonly seed: number;
}

const DEFAULTS: Settings = {
  spacing: 3,
  margin: 5,
  fill: false,
  seconds: 10,
  fanOut: 1,
  seed: 1,
  ...DEFAULT_CHOICE,
};
export const LONGEST_MM = 1e7;

export const settingsOf = (project: Rows['project']): Settings => ({
  ...DEFAULTS,
  ...stored<Partial<Settings>>(project.settings),
});

export const ProjectSettings = builder.objectRef<Settings>('ProjectSettings').implement({
  description: "What the project's jobs are run with, unless a submission says otherwise.",
  fields: (t) => ({
    spacing: t.exposeFloat('spacing'),
    margin: t.exposeFloat('margin'),
    fill: t.exposeBoolean('fill'),
    seconds: t.exposeInt('seconds'),
    fanOut: t.exposeInt('fanOut'),
    seed: t.exposeInt('seed'),
    strategy: t.string({ nullable: true, resolve: ({ strategy }) => strategy || null }),
    strategyOptions: t.expose('strategyOptions', { type: 'JSON' }),
    polish: t.exposeBoolean('polish'),
  }),
});

export const searchInput = (t: InputBuilder) => ({
  seconds: t.int({ description: 'Solver time, for each worker.' }),
  fanOut: t.int({ description: 'How many workers search at once. Each is paid for.' }),
  seed: t.int(),
  ...strategyInput(t),
});

export const settingsInput = (t: InputBuilder) => ({
  spacing: t.float({ description: 'The least distance between parts, in millimetres.' }),
  margin: t.float({ description: "The least distance from a part to the stock's edge, in millimetres." }),
  fill: t.boolean({ description: 'Once all quantities are met, use the rest of the stock for more copies.' }),
  ...searchInput(t),
});

/** The settings that the input gives, but for the strategy, which `checkChoice` reads. */
export function checkSettings(
  { limits }: Services,
  input: InputShapeFromFields<ReturnType<typeof settingsInput>>,
): Partial<Settings> {
  return given({
    spacing: checkRange('spacing', input.spacing, 0, LONGEST_MM),
    margin: checkRange('margin', input.margin, 0, LONGEST_MM),
    seconds: checkRange('seconds', input.seconds, 1, limits.maxSeconds),
    fanOut: checkRange('fanOut', input.fanOut, 1, limits.maxFanOut),
    seed: checkRange('seed', input.seed, 0, 2 ** 31 - 1),
    fill: input.fill,
  });
}
