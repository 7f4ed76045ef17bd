'use client';
import { useQuery } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Loading, Missing } from '../../ui/states.tsx';
import { paths } from '../shell/paths.ts';
import { Frame } from '../shell/top-bar.tsx';

const HOME = graphql(`
  query SheetHome($id: ID!) {
    layout(id: $id) { id job { id project { id organization { id } } } }
  }
`);

/** Goes on from the short address on a label to the sheet's page in its project. */
export function OpenSheet({ layoutId, number }: { layoutId: string; number: number }) {
  const router = useRouter();
  const query = useQuery(HOME, { variables: { id: layoutId } });
  const project = query.data?.layout?.job.project;
  const page = project && paths.project(project.organization.id, project.id).sheet(layoutId, number);
  useEffect(() => {
    if (page) router.replace(page);
  }, [page, router]);

  return (
    <Loaded query={query}>
      {({ layout }) =>
        layout ? (
          <Loading />
        ) : (
          <Frame>
            <Missing what="sheet" />
          </Frame>
        )
      }
    </Loaded>
  );
}
