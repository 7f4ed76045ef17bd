'use client';
import { type ReactNode, useId } from 'react';
import { classes } from './classes.ts';
import { useHydrated } from './use-hydrated.ts';

interface SegmentedProps<Value> {
  label: string;
  value: Value;
  options: readonly { readonly value: Value; readonly label: ReactNode }[];
  onChange(value: NoInfer<Value>): unknown;
  className?: string;
}

/** One choice among a few, all in view. */
export function Segmented<Value extends string | number>({
  label,
  value,
  options,
  onChange,
  className,
}: SegmentedProps<Value>) {
  const name = useId();
  const isHydrated = useHydrated();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className={classes('inline-flex max-w-full flex-wrap gap-0.5 rounded-md bg-sunken p-0.5', className)}
    >
      {options.map((option) => (
        <label
          key={option.value}
          className={classes(
            'relative flex min-h-8 grow items-center justify-center gap-1.5 whitespace-nowrap rounded-[5px] px-3 font-medium',
            'text-[0.8125rem] text-muted outline-accent ring-edge hover:text-ink has-focus-visible:outline-2',
            'has-checked:bg-surface has-checked:text-ink has-checked:shadow-card has-checked:ring-1 [&>svg]:size-4',
          )}
        >
          <input
            type="radio"
            name={name}
            disabled={!isHydrated}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="absolute inset-0 size-full opacity-0 enabled:cursor-pointer"
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
