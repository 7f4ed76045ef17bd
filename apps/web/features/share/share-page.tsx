'use client';
import { useQuery } from '@apollo/client/react';
import { Link2Off } from 'lucide-react';
import { graphql } from '../../api/generated/index.ts';
import { FormatProvider } from '../../format/use-format.tsx';
import { Link } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Logo } from '../../ui/logo.tsx';
import { Page } from '../../ui/page.tsx';
import { EmptyState, Loading } from '../../ui/states.tsx';
import { SharedLayout } from './shared-layout.tsx';

const SHARED = graphql(`
  query SharePage($token: String!) {
    sharedLayout(token: $token) {
      title unit version createdAt expiresAt document jobDocument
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
                <SharedLayout shared={sharedLayout} />
              </FormatProvider>
            ) : (
              <Page>
                <h1 className="sr-only">Shared layout</h1>
                <EmptyState icon={Link2Off} title="This link does not work">
                  It was revoked, it has expired, or a part of it is missing. Ask whoever sent it for a new
                  one.
                </EmptyState>
              </Page>
            )
          }
        </Loaded>
      </main>
    </>
  );
}
