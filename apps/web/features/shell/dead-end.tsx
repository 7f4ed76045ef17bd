import type { ReactNode } from 'react';
import { LogoMark } from '../../ui/logo.tsx';

export function DeadEnd({
  title,
  actions,
  children,
}: {
  title: string;
  actions: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className="mat grid grow place-items-center p-4">
      <div className="card flex max-w-md flex-col items-center rounded-xl p-8 text-center sm:p-10">
        <LogoMark className="size-10" />
        <h1 className="mt-5 font-semibold text-2xl tracking-tight">{title}</h1>
        <p className="mt-2 text-muted">{children}</p>
        <div className="mt-6 flex flex-wrap justify-center gap-2">{actions}</div>
      </div>
    </div>
  );
}
