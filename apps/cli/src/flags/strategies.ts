import { InputError, quote } from '@offcut/model';
import { type CheckedChoice, checkStrategy, readOptionPairs, strategyNames } from '@offcut/solver';

const POLISH = '+polish';

/** How a choice is written for `compare`, and named in its results. */
export function labelOf({ strategy, strategyOptions, polish }: CheckedChoice): string {
  const pairs = Object.entries(strategyOptions).map(([name, value]) => `${name}=${value}`);
  return `${strategy}${polish ? POLISH : ''}${pairs.length > 0 ? `:${pairs.join()}` : ''}`;
}

function choiceOf(text: string, polishAll?: boolean): Promise<CheckedChoice> {
  const [head, ...rest] = text.split(':');
  if (head.includes('='))
    throw new InputError(
      `${quote(text)} names no strategy. Write options as STRATEGY:name=value,name=value.`,
    );
  return checkStrategy({
    strategy: head.replace(POLISH, '').trim(),
    strategyOptions: readOptionPairs(rest.flatMap((pairs) => pairs.split(','))),
    polish: polishAll || head.includes(POLISH),
  });
}

/** Reads lists such as `one,other+polish:a=1,b=2,third`. Without any, all strategies. */
export async function strategyChoices(
  lists: readonly string[] = strategyNames,
  polishAll?: boolean,
): Promise<CheckedChoice[]> {
  const choices = new Map<string, CheckedChoice>();
  // A comma starts another strategy, unless `name=` follows it.
  for (const text of lists.flatMap((list) => list.split(/,(?![^,:]*=)/))) {
    const choice = await choiceOf(text, polishAll);
    const label = labelOf(choice);
    if (choices.has(label)) throw new InputError(`--strategy names ${label} twice. Give each once.`);
    choices.set(label, choice);
  }
  return [...choices.values()];
}
