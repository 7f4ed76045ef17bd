import type { ReactNode } from 'react';
import { classes } from './classes.ts';

/** A table on a card. On a narrow screen it scrolls sideways. */
export function Table({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <div tabIndex={0} className={classes('card relative overflow-x-auto', className)}>
      <table aria-label={label} className="data-table">
        {children}
      </table>
    </div>
  );
}
