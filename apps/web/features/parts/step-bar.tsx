import type { ReactNode } from 'react';

/** Stays at the foot of the screen, with where a step stands and the way on. */
export function StepBar({
  summary,
  detail,
  children,
}: {
  summary: string;
  detail?: string;
  children: ReactNode;
}) {
  return (
    <div className="card sticky bottom-3 z-20 flex flex-wrap items-center justify-between gap-x-4 gap-y-2 py-2.5 pr-2.5 pl-4 shadow-pop print:hidden">
      <p aria-live="polite" className="flex min-w-0 grow basis-24 flex-wrap gap-x-3">
        <span className="font-semibold">{summary}</span>
        {detail && <span className="text-muted">{detail}</span>}
      </p>
      <div className="flex gap-2">{children}</div>
    </div>
  );
}
