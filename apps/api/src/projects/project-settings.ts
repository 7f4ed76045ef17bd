import { readJson } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { checkRange, given, type Optional } from '../input/checks.ts';
import type { Services } from '../services.ts';
import { DEFAULT_CHOICE, type StrategyChoice } from '../strategies/choice.ts';

export interface Settings extends StrategyChoice {
  readonly spacing: number;
  readonly margin: number;
  readonly fill: boolean;
  readonly seconds: number;
  readonly fanOut: number;
  readonly seed: number;
}

export type SettingsInput = Optional<Omit<Settings, keyof StrategyChoice>>;

export const DEFAULT_SETTINGS: Settings = {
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
  ...DEFAULT_SETTINGS,
  ...readJson('Project.settings', project),
});

/** The settings that the input gives, but for the strategy, which `checkChoice` reads. */
export function checkSettings({ limits }: Services, input: SettingsInput): Partial<Settings> {
  return given({
    spacing: checkRange('spacing', input.spacing, 0, LONGEST_MM),
    margin: checkRange('margin', input.margin, 0, LONGEST_MM),
    seconds: checkRange('seconds', input.seconds, 1, limits.maxSeconds),
    fanOut: checkRange('fanOut', input.fanOut, 1, limits.maxFanOut),
    seed: checkRange('seed', input.seed, 0, 2 ** 31 - 1),
    fill: input.fill,
  });
}
