import type { ReactNode } from 'react';

/** One subject of a settings page: what it is on the left, and its controls on the right. */
export function Setting({
  title,
  description,
  children,
}: {
  title: string;
  description?: ReactNode;
  children: ReactNode;
}) {
  return (
    <section className="grid gap-x-10 gap-y-4 p-5 not-first:border-t sm:p-6 md:grid-cols-2">
      <div>
        <h2 className="font-semibold text-base">{title}</h2>
        {description && <p className="wrap-anywhere mt-1 max-w-md text-muted">{description}</p>}
      </div>
      <div className="flex min-w-0 max-w-md flex-col items-start gap-3 [&>form]:w-full">{children}</div>
    </section>
  );
}
