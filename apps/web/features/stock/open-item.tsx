'use client';
import { useQuery } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Loading, Missing } from '../../ui/states.tsx';
import { paths } from '../shell/paths.ts';
import { Frame } from '../shell/top-bar.tsx';

const OWNER = graphql(`
  query StockOwner($id: ID!) { stockItem(id: $id) { id organizationId } }
`);

/** Goes on from the short address on a label to the item's page in its organization. */
export function OpenItem({ id }: { id: string }) {
  const router = useRouter();
  const query = useQuery(OWNER, { variables: { id } });
  const organizationId = query.data?.stockItem?.organizationId;
  useEffect(() => {
    if (organizationId) router.replace(paths.stockItem(organizationId, id));
  }, [organizationId, id, router]);
  return (
    <Frame>
      <Loaded query={query}>{({ stockItem }) => (stockItem ? <Loading /> : <Missing what="stock" />)}</Loaded>
    </Frame>
  );
}
