import type { ComponentProps } from 'react';
import { classes } from './classes.ts';

const TONES = {
  neutral: 'bg-sunken text-muted',
  accent: 'bg-accent-soft text-accent-ink',
  good: 'bg-good-soft text-good',
  warn: 'bg-warn-soft text-warn',
  bad: 'bg-bad-soft text-bad',
  info: 'bg-info-soft text-info',
};

export function Badge({
  tone = 'neutral',
  className,
  ...span
}: { tone?: keyof typeof TONES } & ComponentProps<'span'>) {
  return (
    <span
      className={classes(
        'inline-flex shrink-0 items-center gap-1 whitespace-nowrap rounded px-1.5 py-0.5 font-medium text-xs [&>svg]:size-3',
        TONES[tone],
        className,
      )}
      {...span}
    />
  );
}
