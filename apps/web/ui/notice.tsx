import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from './classes.ts';

const TONES = {
  info: { Icon: Info, look: 'border-info/20 bg-info-soft text-info' },
  good: { Icon: CircleCheck, look: 'border-good/20 bg-good-soft text-good' },
  warn: { Icon: TriangleAlert, look: 'border-warn/20 bg-warn-soft text-warn' },
  bad: { Icon: CircleAlert, look: 'border-bad/20 bg-bad-soft text-bad' },
};

interface NoticeProps {
  tone?: keyof typeof TONES;
  title?: string;
  action?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, action, className, children }: NoticeProps) {
  const { Icon, look } = TONES[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={classes(
        'flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg border px-3.5 py-2.5',
        look,
        className,
      )}
    >
      <div className="flex min-w-0 grow basis-56 gap-2.5">
        <Icon className="mt-0.5 size-4 shrink-0" />
        <div className="wrap-anywhere min-w-0 text-ink">
          {title && <p className="font-semibold">{title}</p>}
          {children}
        </div>
      </div>
      {action && <div className="flex flex-wrap gap-2">{action}</div>}
    </div>
  );
}
