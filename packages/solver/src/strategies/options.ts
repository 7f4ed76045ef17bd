import { InputError, quote } from '@offcut/model';

export type OptionValue = string | number | boolean;
export type OptionValues = Readonly<Record<string, OptionValue>>;

/** One setting that the user may change. Its default also gives its type. */
export type Option = { readonly about: string } & (
  | { readonly default: string; readonly choices: readonly string[] }
  | { readonly default: number; readonly min: number; readonly max: number; readonly whole?: boolean }
  | { readonly default: boolean }
);

export type Options = Readonly<Record<string, Option>>;

type ValueOf<One extends Option> = One extends { choices: readonly (infer Choice)[] }
  ? Choice
  : One['default'] extends number
    ? number
    : boolean;

export type ValuesOf<Declared extends Options> = {
  readonly [Name in keyof Declared]: ValueOf<Declared[Name]>;
};

const TRUTHS = new Map([
  ['true', true],
  ['yes', true],
  ['on', true],
  ['false', false],
  ['no', false],
  ['off', false],
]);

/** The values that an option takes, in words. */
export function rangeOf(option: Option): string {
  if ('choices' in option) return `one of ${option.choices.join(', ')}`;
  if ('min' in option) return `a ${option.whole ? 'whole ' : ''}number from ${option.min} to ${option.max}`;
  return 'true or false';
}

/** Text stands for a value of any type, as it must on a command line. */
function read(option: Option, given: unknown): OptionValue | undefined {
  if (typeof given === 'object') return undefined;
  const text = String(given).trim().toLowerCase();
  if ('choices' in option) return option.choices.find((choice) => choice.toLowerCase() === text);
  if (!('min' in option)) return TRUTHS.get(text);
  const value = text === '' ? Number.NaN : Number(text);
  const fits = value >= option.min && value <= option.max && (!option.whole || Number.isInteger(value));
  return fits ? value : undefined;
}

/** The given values in their declared types and order, without defaults. Throws if one is unknown or out of range. */
export function checkOptions(
  strategy: string,
  declared: Options,
  given: Readonly<Record<string, unknown>> = {},
): OptionValues {
  const names = Object.keys(declared);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const known = names.length > 0 ? `Its options are: ${names.join(', ')}.` : 'It has no options.';
    throw new InputError(`The strategy ${strategy} has no option ${quote(unknown)}. ${known}`);
  }
  const values: Record<string, OptionValue> = {};
  for (const name of names.filter((one) => given[one] !== undefined)) {
    const value = read(declared[name], given[name]);
    if (value === undefined) {
      const shown = typeof given[name] === 'object' ? JSON.stringify(given[name]) : String(given[name]);
      throw new InputError(
        `The option ${name} of ${strategy} cannot be ${quote(shown)}. Give ${rangeOf(declared[name])}.`,
      );
    }
    values[name] = value;
  }
  return values;
}

export const defaultsOf = (declared: Options): OptionValues =>
  Object.fromEntries(Object.entries(declared).map(([name, option]) => [name, option.default]));

/** Options as a command line gives them: each `name=value`. */
export function readOptionPairs(pairs: readonly string[] = []): Record<string, string> {
  const values = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, value] = /^\s*([^=]+?)\s*=(.*)$/s.exec(pair) ?? [];
    if (name === undefined)
      throw new InputError(`The option ${quote(pair)} has no value. Write it as name=value.`);
    if (values.has(name)) throw new InputError(`The option ${quote(name)} is given twice. Give it once.`);
    values.set(name, value);
  }
  return Object.fromEntries(values);
}
