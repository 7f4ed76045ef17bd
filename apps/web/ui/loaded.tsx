'use client';
import { type ReactNode, useEffect, useRef } from 'react';
import { userErrorOf } from '../api/errors.ts';
import { ErrorState, Loading } from './states.tsx';

interface LoadedProps<Data> {
  query: {
    readonly data: Data | undefined;
    readonly error?: unknown;
    readonly variables?: object;
    refetch(): Promise<unknown>;
  };
  skeleton?: ReactNode;
  children(data: Data): ReactNode;
}

/**
 * A query's data, or else its wait or its failure. If a later load of the same thing cannot reach the server,
 * what is on the screen stays, with whatever has been typed into it.
 */
export function Loaded<Data>({ query, skeleton = <Loading />, children }: LoadedProps<Data>) {
  const subject = JSON.stringify(query.variables);
  const shown = useRef({ subject, data: query.data });
  const isRefused = Boolean(query.error) && userErrorOf(query.error).code !== 'UNREACHABLE';
  const data =
    query.data ?? (shown.current.subject === subject && !isRefused ? shown.current.data : undefined);
  useEffect(() => {
    shown.current = { subject, data };
  });

  if (data) return children(data);
  // Another failure comes back as `query.error`.
  if (query.error) return <ErrorState error={query.error} onRetry={() => query.refetch().catch(() => {})} />;
  return skeleton;
}
