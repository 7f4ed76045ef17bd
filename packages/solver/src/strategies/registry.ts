import { InputError, type Job, quote } from '@offcut/model';
import { separation } from '../engine/engine.ts';
import type { Feature, Method, Option } from '../published/method.ts';
import { METHODS } from '../published/methods.ts';
import { onThreads } from '../published/runner.ts';
import { FEATURES, featuresOf } from './features.ts';
import { checkOptions, defaultsOf, type OptionValues, rangeOf } from './options.ts';
import { polished } from './polished.ts';
import type { Strategy } from './strategy.ts';

type Description = Omit<Method, 'search'>;

const DEFAULT = 'separation';
const SEPARATION: Description = {
  about:
    'Squeezes the layout and moves parts until none overlap. Takes every job, and can continue a layout.',
  source: 'Offcut',
  options: {},
  lacks: [],
  seeded: true,
};

/** The first is the default. */
export const strategyNames: readonly string[] = [DEFAULT, ...METHODS.keys()];

export interface StrategyInfo extends Omit<Description, 'options' | 'lacks'> {
  readonly name: string;
  /** True for a published method, which builds its layouts from nothing and may be polished. */
  readonly published: boolean;
  /** `range` says in words which values an option takes. */
  readonly options: readonly (Option & { readonly name: string; readonly range: string })[];
  readonly lacks: readonly { readonly feature: Feature; readonly words: string }[];
}

export interface StrategyChoice {
  readonly strategy?: string;
  /** Values for the strategy's options. Text is read as the option's type. */
  readonly strategyOptions?: Readonly<Record<string, unknown>>;
  /** Lets `separation` improve a published method's layout. The method then has at most half of the budget. */
  readonly polish?: boolean;
}

export interface CheckedChoice extends Required<StrategyChoice> {
  readonly strategyOptions: OptionValues;
}

async function descriptionOf(name: string): Promise<Description> {
  const load = METHODS.get(name);
  if (load) return load();
  if (name === DEFAULT) return SEPARATION;
  throw new InputError(`There is no strategy ${quote(name)}. Use one of: ${strategyNames.join(', ')}.`);
}

export function describeStrategies(): Promise<StrategyInfo[]> {
  return Promise.all(
    strategyNames.map(async (name) => {
      const { about, source, seeded, options, lacks } = await descriptionOf(name);
      return {
        name,
        about,
        source,
        published: name !== DEFAULT,
        seeded,
        options: Object.entries(options).map(([key, option]) => ({
          name: key,
          ...option,
          range: rangeOf(option),
        })),
        lacks: lacks.map((feature) => ({ feature, words: FEATURES[feature].words })),
      };
    }),
  );
}

/** Throws if the strategy, or one of its options or their values, does not exist. */
export async function checkStrategy(choice: StrategyChoice): Promise<CheckedChoice> {
  const { strategy = DEFAULT, polish = false } = choice;
  const { options } = await descriptionOf(strategy);
  const strategyOptions = checkOptions(strategy, options, choice.strategyOptions);
  return { strategy, strategyOptions, polish: polish && strategy !== DEFAULT };
}

/** Why the strategy cannot take the job, if it cannot. `continues` says that there is a layout to start from. */
export async function refusalOf(
  job: Job,
  strategy = DEFAULT,
  continues = false,
): Promise<string | undefined> {
  if (continues && METHODS.has(strategy))
    return `The strategy ${strategy} builds its layouts from nothing, so it cannot continue from one. Use ${DEFAULT}, or start afresh.`;
  const features = featuresOf(job);
  const lacking = (await descriptionOf(strategy)).lacks.filter((feature) => features.includes(feature));
  if (lacking.length === 0) return undefined;
  const able = (await describeStrategies()).filter(({ lacks }) =>
    lacks.every(({ feature }) => !features.includes(feature)),
  );
  const what = lacking.map((feature) => FEATURES[feature].words).join(' or ');
  const names = able.map(({ name }) => name).join(', ');
  return `The strategy ${strategy} cannot honour ${what}, which this job has. Use ${able.length > 1 ? 'one of: ' : ''}${names}.`;
}

/** The chosen strategy, ready to run. Throws if the choice is wrong or cannot take the job. */
export async function strategyFor(job: Job, choice: StrategyChoice, continues: boolean): Promise<Strategy> {
  const { strategy: name, strategyOptions, polish } = await checkStrategy(choice);
  if (name === DEFAULT) return separation;
  const refusal = await refusalOf(job, name, continues);
  if (refusal) throw new InputError(refusal);
  const { options, seeded } = await descriptionOf(name);
  const method = onThreads({ name, seeded, options: { ...defaultsOf(options), ...strategyOptions } });
  return polish ? polished(method) : method;
}
