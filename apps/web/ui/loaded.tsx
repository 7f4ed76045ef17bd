import type { ReactNode } from 'react';
import { ErrorState, Loading } from './states.tsx';

interface LoadedProps<Data> {
  query: { readonly data: Data | undefined; readonly error?: unknown; refetch(): Promise<unknown> };
  skeleton?: ReactNode;
  children(data: Data): ReactNode;
}

/** A query's data, or else its wait or its failure. */
export function Loaded<Data>({ query, skeleton = <Loading />, children }: LoadedProps<Data>) {
  if (query.data) return children(query.data);
  // Another failure comes back as `query.error`.
  if (query.error) return <ErrorState error={query.error} onRetry={() => query.refetch().catch(() => {})} />;
  return skeleton;
}
