import { Plus, X } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { Checkbox } from '../../ui/field.tsx';
import { plainChoice, type Strategy, type StrategyChoice, variantOf } from './choice.ts';
import { aboutStrategy, OptionFields } from './option-fields.tsx';

export interface Entrant extends StrategyChoice {
  readonly key: number;
}

let lastKey = 0;
export const newEntrant = (name: string): Entrant => ({ ...plainChoice(name), key: ++lastKey });

interface Props {
  readonly entrants: readonly Entrant[];
  /** Why a strategy cannot enter, by its name. */
  readonly refusals: ReadonlyMap<string, string>;
  onChange(entrants: readonly Entrant[]): void;
}

function Row({ strategy, entrants, refusals, onChange }: Props & { strategy: Strategy }) {
  const own = entrants.filter((entrant) => entrant.strategy === strategy.name);
  const add = () => onChange([...entrants, newEntrant(strategy.name)]);
  const remove = (...gone: Entrant[]) => onChange(entrants.filter((entrant) => !gone.includes(entrant)));
  const hasOptions = strategy.polishable || strategy.options.length > 0;
  const refusal = refusals.get(strategy.name);
  return (
    <li className="flex flex-col gap-1 px-5 py-3">
      <Checkbox
        label={strategy.name}
        hint={
          <span className={refusal ? 'font-normal text-warn' : 'font-normal'}>
            {refusal ?? aboutStrategy(strategy)}
          </span>
        }
        disabled={Boolean(refusal)}
        className="font-medium"
        checked={own.length > 0}
        onChange={({ target }) => (target.checked ? add() : remove(...own))}
      />
      {hasOptions &&
        own.map((entrant) => (
          <Disclosure
            key={entrant.key}
            title={`Options: ${variantOf(entrant) || 'defaults'}`}
            className="wrap-anywhere ml-6 text-[0.8125rem]"
            onInvalidCapture={({ currentTarget }) => currentTarget.setAttribute('open', '')}
          >
            <div className="grid gap-4 sm:grid-cols-2">
              <OptionFields
                strategy={strategy}
                value={entrant}
                onChange={(change) =>
                  onChange(entrants.map((each) => (each === entrant ? { ...each, ...change } : each)))
                }
              />
            </div>
            <div className="flex flex-wrap gap-2 pb-2">
              <Button size="sm" icon={Plus} onClick={add}>
                Also try other options
              </Button>
              {own.length > 1 && (
                <Button size="sm" icon={X} onClick={() => remove(entrant)}>
                  Remove these
                </Button>
              )}
            </div>
          </Disclosure>
        ))}
    </li>
  );
}

/** Every strategy, to be ticked. One that is ticked may enter several times, with different options. */
export function StrategyPicker({ strategies, ...props }: Props & { strategies: readonly Strategy[] }) {
  const { entrants, refusals, onChange } = props;
  const missing = strategies.filter(
    ({ name }) => !refusals.has(name) && entrants.every(({ strategy }) => strategy !== name),
  );
  const toggleAll = () =>
    onChange(missing.length > 0 ? [...entrants, ...missing.map(({ name }) => newEntrant(name))] : []);
  return (
    <div className="card">
      <div className="flex items-center justify-between gap-3 border-b px-5 py-3">
        <h3 className="font-semibold">Strategies</h3>
        <Button size="sm" onClick={toggleAll}>
          {missing.length > 0 ? 'Choose all' : 'Choose none'}
        </Button>
      </div>
      <ul className="divide-y">
        {strategies.map((strategy) => (
          <Row key={strategy.name} strategy={strategy} {...props} />
        ))}
      </ul>
    </div>
  );
}
