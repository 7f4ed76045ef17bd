import type { ReactNode } from 'react';

/** For the canvas of a workspace. */
export const CANVAS_SIZE = 'h-[56dvh] min-h-80 lg:h-full';

/** The drawing, as large as the window allows, with a panel beside it, or below it on a phone. */
export function Workspace({
  panel,
  label,
  children,
}: {
  panel: ReactNode;
  label: string;
  children: ReactNode;
}) {
  return (
    <div className="grid grid-cols-1 lg:h-workspace lg:grid-cols-[minmax(0,1fr)_23rem] lg:grid-rows-1">
      {children}
      <section
        aria-label={label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
        tabIndex={0}
        className="relative flex flex-col divide-y border-t bg-surface -outline-offset-2 lg:overflow-y-auto lg:border-t-0 lg:border-l"
      >
        {panel}
      </section>
    </div>
  );
}

export function PanelBlock({
  title,
  aside,
  children,
}: {
  title?: string;
  aside?: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className="flex flex-col gap-3 px-4 py-4 sm:px-5">
      {title && (
        <div className="flex items-center justify-between gap-3">
          <h2 className="wrap-anywhere min-w-0 font-semibold">{title}</h2>
          {aside}
        </div>
      )}
      {children}
    </div>
  );
}

/** Names and values, one pair to a line. Those without a value are left out. */
export function Facts({ facts }: { facts: Readonly<Record<string, ReactNode>> }) {
  return (
    <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-1.5">
      {Object.entries(facts)
        .filter(([, value]) => value || value === 0)
        .map(([name, value]) => (
          <div key={name} className="contents">
            <dt className="text-muted">{name}</dt>
            <dd className="wrap-anywhere text-right">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
