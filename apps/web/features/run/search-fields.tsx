import { useQuery } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { duration } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { LengthField, NumberField } from '../../ui/number-field.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { useSession } from '../shell/service.tsx';
import type { Order } from './use-order.ts';

const QUOTE = graphql(`
  query RunQuote($seconds: Int!, $fanOut: Int!) { jobQuoteCents(seconds: $seconds, fanOut: $fanOut) }
`);

const TIMES = [10, 30, 120, 600];

export interface Search {
  readonly seconds: number;
  readonly fanOut: number;
  readonly seed: number;
}

interface Props<Value> {
  readonly value: Value;
  /** `was` is given where the value may have changed while it was being typed over. */
  onChange(change: Partial<Value>, was?: Partial<Value>): void;
}

/** A form's settings, as the fields here take them. Each follows `saved` until it is changed. */
export function useFields<Value>(saved: Value): Props<Value> {
  const [changes, setChanges] = useState<Partial<Value>>({});
  return {
    value: { ...saved, ...changes },
    onChange: (change) => setChanges((now) => ({ ...now, ...change })),
  };
}

/** The most that so many such runs can cost, by the server's own arithmetic. */
export function Price({ seconds, fanOut, runs = 1 }: Pick<Search, 'seconds' | 'fanOut'> & { runs?: number }) {
  const { money } = useFormat();
  const { data } = useQuery(QUOTE, { variables: { seconds, fanOut }, fetchPolicy: 'cache-first' });
  return data ? money(runs * data.jobQuoteCents) : '…';
}

/** A few times, each with its price. */
export function TimeChoice({
  value: { seconds, fanOut },
  onChange,
  runs,
  each,
}: Props<Search> & { runs?: number; each?: string }) {
  const { maxSeconds } = useSession().service;
  const times = [...new Set([...TIMES.filter((time) => time <= maxSeconds), seconds])].sort((a, b) => a - b);
  const options = times.map((time) => ({
    value: time,
    label: (
      <span className="py-1.5 text-center">
        <span className="block text-sm">{duration(time)}</span>
        <span className="block font-normal text-xs">
          <Price seconds={time} fanOut={fanOut} runs={runs} />
        </span>
      </span>
    ),
  }));
  return (
    <div className="flex flex-col gap-1.5">
      <p className="font-medium text-[0.8125rem]">Time to search{each && `, for each ${each}`}</p>
      <Segmented
        label="Time to search"
        value={seconds}
        options={options}
        onChange={(time) => onChange({ seconds: time })}
        className="[&>label]:px-1.5"
      />
      <p className="text-muted text-xs">
        More time finds a tighter layout. You can stop early, and pay only for the time used.
      </p>
    </div>
  );
}

const FIXED = { disabled: true, hint: "The material's own" };

/** Those that a `material` has of its own cannot be changed here. */
export function DistanceFields({
  value,
  onChange,
  material,
}: Props<{ spacing: number; margin: number }> & Pick<Order, 'material'>) {
  return (
    <div className="grid grid-cols-2 gap-3">
      <LengthField
        name="spacing"
        label="Spacing"
        hint="Between parts"
        required
        min={0}
        {...(typeof material?.spacing === 'number' && FIXED)}
        value={value.spacing}
        onCommit={(mm, was) => onChange({ spacing: mm ?? 0 }, { spacing: was ?? 0 })}
      />
      <LengthField
        name="margin"
        label="Margin"
        hint="To the stock's edge"
        required
        min={0}
        {...(typeof material?.margin === 'number' && FIXED)}
        value={value.margin}
        onCommit={(mm, was) => onChange({ margin: mm ?? 0 }, { margin: was ?? 0 })}
      />
    </div>
  );
}

/** `startsOpen` is for a setting that the project has kept from an earlier run, which must not apply unseen. */
export function AdvancedFields({
  value,
  onChange,
  oneWorker,
  startsOpen,
  children,
}: Props<Search> & { oneWorker?: boolean; startsOpen?: boolean; children?: ReactNode }) {
  const { maxSeconds, maxFanOut } = useSession().service;
  const [wasOpenAtFirst] = useState(startsOpen);
  // The children may ask the server about the whole job, which most runs never need.
  const [wasOpened, setOpened] = useState(startsOpen);
  const whole = (name: 'seconds' | 'fanOut' | 'seed') => ({
    name,
    required: true,
    integer: true,
    value: value[name],
    onChange: (number: number | null) => onChange({ [name]: number ?? value[name] }),
  });
  return (
    // A field that blocks the form must not stay folded away.
    <Disclosure
      title="Advanced settings"
      open={wasOpenAtFirst}
      onToggle={() => setOpened(true)}
      onInvalidCapture={({ currentTarget }) => currentTarget.setAttribute('open', '')}
    >
      <div className="grid grid-cols-2 gap-3">
        <NumberField label="Exact time" suffix="s" min={1} max={maxSeconds} {...whole('seconds')} />
        <NumberField label="Seed" min={0} max={2 ** 31 - 1} {...whole('seed')} />
        {maxFanOut > 1 && !oneWorker && (
          <NumberField
            label="Workers at once"
            hint="Each is paid for"
            min={1}
            max={maxFanOut}
            {...whole('fanOut')}
          />
        )}
      </div>
      {wasOpened && children}
    </Disclosure>
  );
}
