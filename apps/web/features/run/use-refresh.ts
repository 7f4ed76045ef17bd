import { useEffect } from 'react';
import { usePaced } from './use-paced.ts';

/** Loads a query again after each change of `news`, but at most once in `everyMs`. The query shows its own failure. */
export function useRefresh(refetch: () => Promise<unknown>, news: unknown, everyMs = 1000): void {
  const paced = usePaced(news, everyMs);
  useEffect(() => {
    if (paced !== undefined) refetch().catch(() => {});
  }, [refetch, paced]);
}
