import { useEffect } from 'react';
import { usePaced } from './use-paced.ts';

export const RETRY_MS = 3000;

/** Loads a query again after each change of `news`, but at most once in `everyMs`. No change may follow, so a load that fails is repeated. */
export function useRefresh(refetch: () => Promise<unknown>, news: unknown, everyMs = 1000): void {
  const paced = usePaced(news, everyMs);
  useEffect(() => {
    let isWanted = paced !== undefined;
    const load = (): unknown => isWanted && refetch().catch(() => setTimeout(load, RETRY_MS));
    load();
    return () => {
      isWanted = false;
    };
  }, [refetch, paced]);
}
