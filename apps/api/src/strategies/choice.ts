import { checkStrategy, type OptionValues } from '@offcut/solver';
import { about, invalid, type Optional } from '../input/checks.ts';
import type { Services } from '../services.ts';

export interface StrategyChoice {
  /** Empty for the solver's own choice. */
  readonly strategy: string;
  readonly strategyOptions: OptionValues;
  readonly polish: boolean;
}

export const DEFAULT_CHOICE: StrategyChoice = { strategy: '', strategyOptions: {}, polish: false };

export type StrategyInput = Optional<{ strategy: string; strategyOptions: unknown; polish: boolean }>;

/** Options and polish belong to their strategy, so an input that names one starts from its defaults. */
export async function checkChoice(
  { queue }: Services,
  input: StrategyInput,
  saved: StrategyChoice = DEFAULT_CHOICE,
): Promise<StrategyChoice> {
  const base = typeof input.strategy === 'string' ? { ...DEFAULT_CHOICE, strategy: input.strategy } : saved;
  const { strategy } = base;
  if (strategy && !queue.strategies.includes(strategy))
    throw invalid('strategy', `There is no such strategy. Choose from ${queue.strategies.join(', ')}.`);
  const values = input.strategyOptions ?? base.strategyOptions;
  if (typeof values !== 'object' || Array.isArray(values))
    throw invalid('strategyOptions', 'Give the options as a JSON object of names and values.');
  const asked = { strategyOptions: { ...values }, polish: input.polish ?? base.polish };
  const checked = await about(
    'strategyOptions',
    checkStrategy({ ...asked, strategy: strategy || undefined }),
  );
  return { ...checked, strategy };
}
