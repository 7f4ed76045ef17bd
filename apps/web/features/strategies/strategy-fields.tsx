import { SelectField } from '../../ui/field.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useSession } from '../shell/service.tsx';
import { type JobChanges, plainChoice, type StrategyChoice, useRefusals, useStrategy } from './choice.ts';
import { aboutStrategy, OptionFields } from './option-fields.tsx';

interface Props {
  readonly value: StrategyChoice;
  readonly job: JobChanges;
  onChange(change: Partial<StrategyChoice>): void;
}

/** One strategy, with its options. */
export function StrategyFields({ value, job, onChange }: Props) {
  const [recommended, ...others] = useSession().service.strategies;
  const name = value.strategy || recommended;
  const chosen = useStrategy(name);
  const refusals = useRefusals(job);
  return (
    <>
      <SelectField
        name="strategy"
        label="Strategy"
        hint={chosen && aboutStrategy(chosen)}
        value={name === recommended ? '' : name}
        onChange={({ target }) => onChange(plainChoice(target.value))}
      >
        <option value="">{recommended} (recommended)</option>
        {others.map((other) => (
          <option key={other} value={other}>
            {refusals.has(other) ? `${other} (cannot take this job)` : other}
          </option>
        ))}
      </SelectField>
      {refusals.has(name) && <Notice tone="warn">{refusals.get(name)}</Notice>}
      {chosen && <OptionFields strategy={chosen} value={value} onChange={onChange} />}
    </>
  );
}
