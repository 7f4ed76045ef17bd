import { CloudOff, LoaderCircle, type LucideIcon, RotateCw, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { userErrorOf } from '../api/errors.ts';
import { Button, ButtonLink } from './button.tsx';
import { classes } from './classes.ts';

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  action?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, className, children }: EmptyStateProps) {
  return (
    <div
      className={classes(
        'flex flex-col items-center justify-center rounded-lg border border-edge border-dashed px-6 py-12 text-center',
        className,
      )}
    >
      {Icon && (
        <span className="mb-4 grid size-11 place-items-center rounded-lg bg-sunken text-muted">
          <Icon className="size-5" />
        </span>
      )}
      <h2 className="font-semibold text-base">{title}</h2>
      {children && <div className="wrap-anywhere mt-1 max-w-md text-muted">{children}</div>}
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry?(): unknown }) {
  const retry = onRetry && (
    <Button icon={RotateCw} onClick={() => onRetry()}>
      Try again
    </Button>
  );
  return (
    <div role="alert" className="[:is(body,main)>&]:p-4">
      <EmptyState icon={CloudOff} title="This could not be loaded" action={retry}>
        {userErrorOf(error).message}
      </EmptyState>
    </div>
  );
}

export function Missing({ what }: { what: string }) {
  return (
    <div className="mx-auto w-full max-w-2xl px-4 py-12">
      <EmptyState
        icon={SearchX}
        title={`This ${what} was not found`}
        action={<ButtonLink href="/app">Go to your projects</ButtonLink>}
      >
        It may have been deleted, or you may be signed in to an account that cannot see it.
      </EmptyState>
    </div>
  );
}

export function Spinner({ className = 'size-4' }: { className?: string }) {
  return <LoaderCircle className={classes('shrink-0 animate-spin', className)} />;
}

/** It appears after a moment, so that a quick answer shows no flicker. */
export function Loading({ label = 'Loading…' }: { label?: string }) {
  return (
    <p role="status" className="flex grow animate-late items-center justify-center gap-2 p-12 text-muted">
      <Spinner />
      {label}
    </p>
  );
}

export function Skeleton({ className }: { className?: string }) {
  return <div aria-hidden className={classes('animate-pulse rounded-lg bg-sunken', className)} />;
}

export function ProgressBar({
  label,
  value,
  className,
}: {
  label: string;
  value: number;
  className?: string;
}) {
  const share = 100 * Math.max(0, Math.min(1, value));
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(share)}
      className={classes('h-1.5 overflow-hidden rounded-full bg-line', className)}
    >
      <div className="h-full rounded-full bg-accent transition-[width]" style={{ width: `${share}%` }} />
    </div>
  );
}
