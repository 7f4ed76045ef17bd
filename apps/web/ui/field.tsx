'use client';
import { ChevronDown } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { classes } from './classes.ts';
import { useFieldError } from './form.tsx';

export interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
  /** Only screen readers get the label, as in a table's cell. */
  hideLabel?: boolean;
  name?: string;
  className?: string;
}

type Wiring = Pick<ComponentProps<'input'>, 'id' | 'name' | 'aria-invalid' | 'aria-describedby'>;

function Field({
  label,
  hint,
  error,
  hideLabel,
  name,
  className,
  children,
}: FieldProps & { children(wiring: Wiring): ReactNode }) {
  const id = useId();
  const refusal = useFieldError(name);
  const problem = error ?? refusal;
  const note = problem ?? hint;
  return (
    <div className={classes('relative flex min-w-0 flex-col gap-1.5', className)}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'font-medium text-[0.8125rem]'}>
        {label}
      </label>
      <div className="relative flex items-center">
        {children({
          id,
          name,
          'aria-invalid': problem ? true : undefined,
          'aria-describedby': note ? `${id}-note` : undefined,
        })}
      </div>
      {note && (
        <p
          id={`${id}-note`}
          role={problem ? 'alert' : undefined}
          className={classes('text-xs', problem ? 'text-bad' : 'text-muted')}
        >
          {note}
        </p>
      )}
    </div>
  );
}

export type TextFieldProps = FieldProps & ComponentProps<'input'> & { suffix?: string };

export function TextField({
  label,
  hint,
  error,
  hideLabel,
  name,
  className,
  suffix,
  ...input
}: TextFieldProps) {
  return (
    <Field {...{ label, hint, error, hideLabel, name, className }}>
      {(wiring) => (
        <>
          <input
            className="control"
            style={suffix ? { paddingRight: `${suffix.length + 2.5}ch` } : undefined}
            {...wiring}
            {...input}
          />
          {suffix && (
            <span className="pointer-events-none absolute right-2.5 text-muted text-xs">{suffix}</span>
          )}
        </>
      )}
    </Field>
  );
}

/** A few lines of text. */
export function LinesField({
  label,
  hint,
  name,
  ...area
}: Pick<FieldProps, 'label' | 'hint'> & ComponentProps<'textarea'>) {
  return (
    <Field {...{ label, hint, name }}>
      {(wiring) => <textarea rows={3} className="control h-auto py-2" {...wiring} {...area} />}
    </Field>
  );
}

export function SelectField({
  label,
  hint,
  error,
  hideLabel,
  name,
  className,
  ...select
}: FieldProps & ComponentProps<'select'>) {
  return (
    <Field {...{ label, hint, error, hideLabel, name, className }}>
      {(wiring) => (
        <>
          <select className="control appearance-none truncate pr-8" {...wiring} {...select} />
          <ChevronDown className="pointer-events-none absolute right-2.5 size-4 text-muted" />
        </>
      )}
    </Field>
  );
}

export function Checkbox({
  label,
  hint,
  hideLabel,
  className,
  ...input
}: Omit<FieldProps, 'error'> & ComponentProps<'input'>) {
  return (
    <label
      className={classes('relative inline-flex items-start gap-2.5 has-enabled:cursor-pointer', className)}
    >
      <input type="checkbox" className="my-0.5 size-4 shrink-0" {...input} />
      <span className={classes(hideLabel && 'sr-only')}>
        {label}
        {hint && <span className="block text-muted text-xs">{hint}</span>}
      </span>
    </label>
  );
}
