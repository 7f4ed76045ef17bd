import { ChevronRight } from 'lucide-react';
import type { ComponentProps } from 'react';

export function Disclosure({ title, children, ...details }: { title: string } & ComponentProps<'details'>) {
  return (
    <details {...details}>
      <summary className="flex w-fit select-none list-none items-center gap-1.5 rounded py-1 font-medium text-muted hover:text-ink">
        <ChevronRight className="size-4 transition-transform [[open]>summary>&]:rotate-90" />
        {title}
      </summary>
      <div className="flex flex-col gap-4 pt-3">{children}</div>
    </details>
  );
}
