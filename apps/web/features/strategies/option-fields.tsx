import { Checkbox, SelectField } from '../../ui/field.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import type { OptionValues, Strategy, StrategyChoice } from './choice.ts';

type Value = OptionValues[string];

function OptionField({
  option: { name, about, choices, min, max, whole },
  value,
  onChange,
}: {
  option: Strategy['options'][number];
  value: Value;
  onChange(value: Value): void;
}) {
  const words = { label: name[0].toUpperCase() + name.slice(1).replaceAll('-', ' '), hint: about };
  if (typeof value === 'boolean')
    return <Checkbox {...words} checked={value} onChange={({ target }) => onChange(target.checked)} />;
  if (typeof value === 'number') {
    const range = { min: min ?? undefined, max: max ?? undefined, integer: whole };
    return (
      <NumberField
        {...words}
        {...range}
        required
        value={value}
        onChange={(typed) => onChange(typed ?? value)}
      />
    );
  }
  return (
    <SelectField {...words} value={value} onChange={({ target }) => onChange(target.value)}>
      {choices?.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </SelectField>
  );
}

interface Props {
  readonly strategy: Strategy;
  readonly value: StrategyChoice;
  onChange(change: Partial<StrategyChoice>): void;
}

/** A field for each of a strategy's options, and for polishing. */
export function OptionFields({ strategy, value: { strategyOptions, polish }, onChange }: Props) {
  return (
    <>
      {strategy.options.map((option) => {
        const { [option.name]: value = option.default as Value, ...others } = strategyOptions;
        const set = (next: Value) =>
          onChange({
            strategyOptions: next === option.default ? others : { ...others, [option.name]: next },
          });
        return (
          <OptionField key={`${strategy.name} ${option.name}`} option={option} value={value} onChange={set} />
        );
      })}
      {strategy.polishable && (
        <Checkbox
          label="Polish the result"
          hint="The recommended strategy then tightens this one's layout, in at least half of the time."
          checked={polish}
          onChange={({ target }) => onChange({ polish: target.checked })}
        />
      )}
    </>
  );
}

export function aboutStrategy({ about, source, lacks }: Strategy): string {
  const sentences = [
    about,
    `Source: ${source}`,
    lacks.length > 0 && `Not for jobs with: ${lacks.join('; ')}`,
  ];
  return sentences.flatMap((text) => (text ? text.replace(/\.?$/, '.') : [])).join(' ');
}
