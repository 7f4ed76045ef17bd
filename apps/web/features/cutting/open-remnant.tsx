'use client';
import { useQuery } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { count } from '../../format/numbers.ts';
import { ButtonLink } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { Loading, Missing } from '../../ui/states.tsx';
import { paths } from '../shell/paths.ts';
import { Frame } from '../shell/top-bar.tsx';

/** A remnant outlives its project, so it is not looked for through its layout. */
const LABELLED = graphql(`
  query LabelledRemnant($label: String!, $id: ID!, $number: Int!) {
    viewer { id organizations { id remnant(label: $label) { id organizationId } } }
    layout(id: $id) { id job { id project { id name } } sheet(number: $number) { cutAt remnants { id } } }
  }
`);

interface Props {
  readonly layoutId: string;
  readonly number: number;
  readonly code: string;
}

/** Goes on from the address on a remnant's label to its item, or says why there is none. */
export function OpenRemnant({ layoutId, number, code }: Props) {
  const router = useRouter();
  const query = useQuery(LABELLED, {
    variables: { label: `${layoutId}/${number}/${code}`, id: layoutId, number: number | 0 },
    fetchPolicy: 'network-only',
  });
  const item = query.data?.viewer?.organizations.find(({ remnant }) => remnant)?.remnant;
  const page = item && paths.stockItem(item.organizationId, item.id);
  useEffect(() => {
    if (page) router.replace(page);
  }, [page, router]);

  return (
    <Frame>
      <Loaded query={query}>
        {({ layout }) => {
          if (page) return <Loading />;
          if (!layout?.sheet) return <Missing what="remnant" />;
          const { cutAt, remnants } = layout.sheet;
          const sheet = `Sheet ${number} of “${layout.job.project.name}”`;
          return (
            <Page title={`Remnant ${code}`}>
              {cutAt ? (
                <Notice tone="warn" title="This piece was not kept">
                  {sheet} is cut, but this piece was not put on the shelf, or has been deleted.
                  {remnants.length > 0 &&
                    ` The sheet’s page has the ${count(remnants.length, 'remnant')} that it did leave, with labels to print.`}
                </Notice>
              ) : (
                <Notice title="Its sheet is not cut yet">
                  {sheet} will leave this piece. Once that is marked as cut, this label opens it.
                </Notice>
              )}
              <ButtonLink
                variant="primary"
                size="lg"
                className="sm:self-start"
                href={paths.sheet(layoutId, number)}
              >
                Open sheet {number}
              </ButtonLink>
            </Page>
          );
        }}
      </Loaded>
    </Frame>
  );
}
