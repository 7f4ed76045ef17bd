'use client';
import { signIn } from 'next-auth/react';
import { createContext, type ReactNode, use } from 'react';
import { Button } from '../../ui/button.tsx';

export interface Provider {
  readonly id: string;
  readonly name: string;
  readonly type: string;
}

const Context = createContext<readonly Provider[]>([]);

export function KnownProviders({
  providers,
  children,
}: {
  providers: readonly Provider[];
  children: ReactNode;
}) {
  return <Context value={providers}>{children}</Context>;
}

/** A button for each of the operator's other ways to sign in. */
export function OtherProviders({ callbackUrl }: { callbackUrl: string }) {
  const providers = use(Context).filter(({ type }) => type === 'oauth');
  if (providers.length === 0) return null;
  return (
    <div className="flex flex-col gap-2">
      <p className="mb-2 flex items-center gap-3 text-muted text-xs before:grow before:border-line before:border-t after:grow after:border-line after:border-t">
        or
      </p>
      {providers.map(({ id, name }) => (
        <Button key={id} onClick={() => signIn(id, { callbackUrl })}>
          Continue with {name}
        </Button>
      ))}
    </div>
  );
}
