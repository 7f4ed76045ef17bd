'use client';
import { useState } from 'react';
import { userErrorOf } from '../api/errors.ts';
import { Button } from './button.tsx';
import { toast } from './toast.tsx';

interface ShowMoreProps {
  page: { readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor?: string | null } };
  query: { fetchMore(options: { variables: { after?: string | null } }): Promise<unknown> };
}

/** Appends a connection's next page. The query must take `$after`. */
export function ShowMore({ page: { pageInfo }, query }: ShowMoreProps) {
  const [isBusy, setBusy] = useState(false);
  async function more(): Promise<void> {
    setBusy(true);
    await query
      .fetchMore({ variables: { after: pageInfo.endCursor } })
      .catch((error) => toast.error(userErrorOf(error).message));
    setBusy(false);
  }
  if (!pageInfo.hasNextPage) return null;
  return (
    <Button className="self-center" busy={isBusy} onClick={more}>
      Show more
    </Button>
  );
}
