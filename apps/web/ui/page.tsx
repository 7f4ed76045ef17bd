import type { ReactNode } from 'react';
import { classes } from './classes.ts';

interface Headed {
  title?: string;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

function Heading({ description, actions, children }: Headed) {
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="wrap-anywhere min-w-0">
        {children}
        {description && <p className="mt-1 max-w-2xl text-muted">{description}</p>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
    </div>
  );
}

export function Page({
  title,
  description,
  actions,
  wide,
  className,
  children,
}: Headed & { wide?: boolean }) {
  return (
    <div
      className={classes(
        'mx-auto flex w-full flex-col gap-8 px-4 py-6 sm:px-6',
        !wide && 'max-w-6xl sm:py-8',
        className,
      )}
    >
      {title && (
        <Heading description={description} actions={actions}>
          <h1 className="font-semibold text-2xl/9 tracking-tight">{title}</h1>
        </Heading>
      )}
      {children}
    </div>
  );
}

export function Section({ title, description, actions, className, children }: Headed & { title: string }) {
  return (
    <section className={classes('flex min-w-0 flex-col gap-3', className)}>
      <Heading description={description} actions={actions}>
        <h2 className="font-semibold text-base">{title}</h2>
      </Heading>
      {children}
    </section>
  );
}

export function Stat({
  label,
  value,
  hint,
  className,
}: {
  label: string;
  value: ReactNode;
  hint?: ReactNode;
  className?: string;
}) {
  return (
    <dl className={classes('min-w-0', className)}>
      <dt className="eyebrow">{label}</dt>
      <dd className="figure mt-1">{value}</dd>
      {hint && <dd className="mt-0.5 text-muted text-xs">{hint}</dd>}
    </dl>
  );
}
