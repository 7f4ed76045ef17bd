// What the command, the API and the page know of the strategies: each one's choices, and the jobs that it refuses.
import { InputError, type Job, quote } from '@offcut/model';
import { ALL_FEATURES, FEATURES, type Feature, featuresOf } from './features.ts';
import { DEFAULT, STRATEGIES } from './list.ts';
import { onThreads } from './on-threads.ts';
import { checkOptions, defaultsOf, type Option, type OptionValues, rangeOf } from './options.ts';
import { polished } from './polished.ts';
import type { Search, Strategy } from './strategy.ts';

/** The first is the default. */
export const strategyNames: readonly string[] = Object.keys(STRATEGIES);

type FeatureList = readonly { readonly feature: Feature; readonly words: string }[];

export interface StrategyInfo extends Pick<Strategy, 'about' | 'source' | 'seeded'> {
  readonly name: string;
  /** True for every strategy but Offcut's own, which is the default. */
  readonly published: boolean;
  /** True if it can go on from a layout. */
  readonly continues: boolean;
  /** True if `polish` applies to it. */
  readonly polishable: boolean;
  /** `range` says in words which values an option takes. */
  readonly options: readonly (Option & { readonly name: string; readonly range: string })[];
  readonly supports: FeatureList;
  /** All other features. A job with one of them is refused. */
  readonly lacks: FeatureList;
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

async function load(name: string): Promise<Strategy> {
  if (Object.hasOwn(STRATEGIES, name)) return (await STRATEGIES[name]()).default;
  throw new InputError(`There is no strategy ${quote(name)}. Use one of: ${strategyNames.join(', ')}.`);
}

const inWords = (features: readonly Feature[]): FeatureList =>
  features.map((feature) => ({ feature, words: FEATURES[feature].words }));

async function describe(name: string): Promise<StrategyInfo> {
  const { about, source, seeded, options, supports, continues = false } = await load(name);
  return {
    name,
    about,
    source,
    published: name !== DEFAULT,
    seeded,
    continues,
    polishable: name !== DEFAULT,
    options: Object.entries(options).map(([key, option]) => ({
      name: key,
      ...option,
      range: rangeOf(option),
    })),
    supports: inWords(supports),
    lacks: inWords(ALL_FEATURES.filter((feature) => !supports.includes(feature))),
  };
}

export function describeStrategies(): Promise<StrategyInfo[]> {
  return Promise.all(strategyNames.map(describe));
}

/** Throws if the strategy, or one of its options or their values, does not exist. */
export async function checkStrategy(choice: StrategyChoice): Promise<CheckedChoice> {
  const { strategy = DEFAULT, polish = false } = choice;
  const strategyOptions = checkOptions(strategy, (await load(strategy)).options, choice.strategyOptions);
  return { strategy, strategyOptions, polish: polish && (await describe(strategy)).polishable };
}

/** Completes "Use ...". */
async function namesWhere(isAble: (info: StrategyInfo) => boolean): Promise<string> {
  const names = (await describeStrategies()).filter(isAble).map(({ name }) => name);
  return `${names.length > 1 ? 'one of: ' : ''}${names.join(', ')}`;
}

/** Why the strategy cannot take the job, if it cannot. `continues` says that there is a layout to start from. */
export async function refusalOf(
  job: Job,
  strategy = DEFAULT,
  continues = false,
): Promise<string | undefined> {
  const info = await describe(strategy);
  if (continues && !info.continues) {
    const able = await namesWhere((other) => other.continues);
    return `The strategy ${strategy} builds its layouts from nothing, so it cannot continue from one. Use ${able}, or start afresh.`;
  }
  const features = featuresOf(job);
  const lacking = ({ lacks }: StrategyInfo): string[] =>
    lacks.filter(({ feature }) => features.includes(feature)).map(({ words }) => words);
  if (lacking(info).length === 0) return undefined;
  const able = await namesWhere((other) => lacking(other).length === 0);
  return `The strategy ${strategy} cannot honour ${lacking(info).join(' or ')}, which this job has. Use ${able}.`;
}

/** The chosen strategy, ready to run. Throws if the choice is wrong or cannot take the job. */
export async function searchFor(job: Job, choice: StrategyChoice, continues: boolean): Promise<Search> {
  const { strategy: name, strategyOptions, polish } = await checkStrategy(choice);
  const refusal = await refusalOf(job, name, continues);
  if (refusal) throw new InputError(refusal);
  const strategy = await load(name);
  const options = { ...defaultsOf(strategy.options), ...strategyOptions };
  const search: Search = strategy.ownsThreads
    ? (whole, run) => strategy.search(whole, { ...run, options })
    : onThreads({ name, seeded: strategy.seeded, options });
  return polish ? polished(search, await searchFor(job, {}, true)) : search;
}
