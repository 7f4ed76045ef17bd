import { useEffect, useRef } from 'react';

/** Loads a query again after each change of `news`, but at most once in `everyMs`. The query shows its own failure. */
export function useRefresh(refetch: () => Promise<unknown>, news: unknown, everyMs = 1000): void {
  const last = useRef(0);
  useEffect(() => {
    if (news === undefined) return;
    const timer = setTimeout(
      () => {
        last.current = Date.now();
        refetch().catch(() => {});
      },
      last.current + everyMs - Date.now(),
    );
    return () => clearTimeout(timer);
  }, [refetch, news, everyMs]);
}
