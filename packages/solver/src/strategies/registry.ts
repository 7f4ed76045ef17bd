import { InputError, quote } from '@offcut/model';
import { separation } from './separation/separation.ts';
import type { Strategy } from './strategy.ts';

const STRATEGIES = new Map<string, Strategy>([['separation', separation]]);

/** The first is the default. */
export const strategyNames: readonly string[] = [...STRATEGIES.keys()];

export function strategyNamed(name = strategyNames[0]): Strategy {
  const strategy = STRATEGIES.get(name);
  if (!strategy)
    throw new InputError(`There is no strategy ${quote(name)}. Use one of: ${strategyNames.join(', ')}.`);
  return strategy;
}
