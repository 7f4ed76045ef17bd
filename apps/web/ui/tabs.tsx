'use client';
import { usePathname } from 'next/navigation';
import { type ReactNode, useEffect, useRef } from 'react';
import { classes } from './classes.ts';
import { Link } from './link.tsx';

export interface Tab {
  readonly href: string;
  readonly label: ReactNode;
  /** It is not current on the pages below its own. */
  readonly exact?: boolean;
  /** Other pages, with those below them, on which it is current. */
  readonly also?: readonly string[];
}

const isWithin = (path: string, page: string): boolean => path === page || path.startsWith(`${page}/`);

export function Tabs({
  label,
  items,
  className,
}: {
  label: string;
  items: readonly Tab[];
  className?: string;
}) {
  const path = usePathname();
  const nav = useRef<HTMLElement>(null);
  const current = items.find(
    ({ href, exact, also }) =>
      (exact ? path === href : isWithin(path, href)) || also?.some((page) => isWithin(path, page)),
  )?.href;
  useEffect(() => {
    const tab = current && nav.current?.querySelector<HTMLElement>('[aria-current]');
    if (tab)
      nav.current?.scrollTo({ left: tab.offsetLeft - nav.current.clientWidth / 2 + tab.offsetWidth / 2 });
  }, [current]);

  return (
    <nav
      ref={nav}
      aria-label={label}
      className={classes('relative flex overflow-x-auto [scrollbar-width:none]', className)}
    >
      {items.map(({ href, label: text }) => (
        <Link
          key={href}
          href={href}
          aria-current={href === current ? 'page' : undefined}
          className={classes(
            'group flex min-h-11 shrink-0 items-center gap-2 border-transparent border-y-2 px-2 sm:px-3 font-medium text-muted',
            '-outline-offset-4 transition-colors hover:text-ink aria-[current]:border-b-accent aria-[current]:text-ink',
          )}
        >
          {text}
        </Link>
      ))}
    </nav>
  );
}
