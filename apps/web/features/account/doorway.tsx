import type { ReactNode } from 'react';
import { count } from '../../format/numbers.ts';
import { Link } from '../../ui/link.tsx';
import { Logo } from '../../ui/logo.tsx';
import { SheetPicture } from '../canvas/sheet-picture.tsx';
import { NESTS } from '../landing/nests.ts';
import { KnownProviders } from './providers.tsx';

/** What surrounds the pages that come before signing in. */
export async function Doorway({ children }: { children: ReactNode }) {
  const [{ job, best, order }] = NESTS;
  const providers = await fetch(`${process.env.OFFCUT_INTERNAL_URL}/api/auth/providers`).then((answer) =>
    answer.json(),
  );
  return (
    <div className="grid grow lg:grid-cols-[minmax(28rem,2fr)_3fr]">
      <div className="flex flex-col bg-surface px-6 py-5 sm:px-10">
        <header>
          <Link href="/" className="inline-flex rounded">
            <Logo />
          </Link>
        </header>
        <main className="mx-auto flex w-full max-w-sm grow flex-col gap-5 py-10 sm:justify-center sm:pb-20">
          <KnownProviders providers={Object.values(providers)}>{children}</KnownProviders>
        </main>
      </div>
      <aside className="mat flex flex-col justify-center gap-4 border-l p-12 max-lg:hidden">
        <SheetPicture job={job} sheet={best.sheets[0]} className="w-full" />
        <p className="eyebrow text-center">
          {order} · {count(best.sheets[0].placements.length, 'part')} on one sheet
        </p>
      </aside>
    </div>
  );
}
