'use client';
import { useQuery } from '@apollo/client/react';
import { graphql } from '../../api/generated/index.ts';
import { FormatProvider } from '../../format/use-format.tsx';
import { Link } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Logo } from '../../ui/logo.tsx';
import { Loading } from '../../ui/states.tsx';
import { DeadLink } from './dead-link.tsx';
import { SharedLayout } from './shared-layout.tsx';

const SHARED = graphql(`
  query SharePage($token: String!) {
    sharedLayout(token: $token) {
      title unit version createdAt expiresAt document jobDocument cautions warnings
      downloadUrl(format: DXF)
    }
  }
`);

export function SharePage({ token, headline }: { token: string; headline?: string }) {
  const query = useQuery(SHARED, { variables: { token } });
  return (
    <>
      <header className="flex h-14 shrink-0 items-center justify-between border-b bg-surface px-4 sm:px-6 print:h-auto print:bg-transparent print:px-0 print:pb-2">
        <Link href="/" aria-label="Offcut">
          <Logo />
        </Link>
        <p className="eyebrow">Shared layout</p>
      </header>
      <main>
        <Loaded query={query} skeleton={<Loading label={headline} />}>
          {({ sharedLayout }) =>
            sharedLayout ? (
              <FormatProvider unit={sharedLayout.unit}>
                <SharedLayout token={token} shared={sharedLayout} />
              </FormatProvider>
            ) : (
              <DeadLink />
            )
          }
        </Loaded>
      </main>
    </>
  );
}
