import { useEffect, useRef } from 'react';
import { toast } from '../ui/toast.tsx';
import { userErrorOf } from './errors.ts';

interface Paged {
  readonly loading: boolean;
  fetchMore(options: { variables: { after: string } }): Promise<unknown>;
}

/** Loads page after page of a connection, for a list that is searched and summed in the browser. */
export function useAllPages(
  { loading, fetchMore }: Paged,
  page?: { pageInfo: { hasNextPage: boolean; endCursor?: string | null } },
): void {
  const after = page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined;
  // A page that fails is not asked for again and again.
  const failed = useRef<string>(undefined);
  useEffect(() => {
    if (!after || loading || failed.current === after) return;
    fetchMore({ variables: { after } }).catch((error) => {
      failed.current = after;
      toast.error(`The list is incomplete. ${userErrorOf(error).message}`, {
        action: { label: 'Reload', run: () => location.reload() },
      });
    });
  }, [after, loading, fetchMore]);
}
