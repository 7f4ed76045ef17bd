'use client';
import { useQuery } from '@apollo/client/react';
import { ArrowRight, ClipboardCheck } from 'lucide-react';
import { graphql } from '../../api/generated/index.ts';
import { count, decimal } from '../../format/numbers.ts';
import { ButtonLink } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { LinesLeft } from './lines-left.tsx';
import { NestList } from './nest-list.tsx';
import { SortingPicture } from './sorting-picture.tsx';
import { StockToFetch } from './stock-to-fetch.tsx';
import { WithSheet } from './with-sheet.tsx';

const CUTTING = graphql(`
  query Cutting($id: ID!) {
    project(id: $id) {
      id
      counts { ...Counts }
      customerCounts { customer counts { ...Counts } }
      acceptedLayouts { ...CuttingNest }
    }
  }
`);

/** It is marked on its own page, where another operator's tap cannot put a different sheet under the thumb. */
function NextSheet({ layoutId, number }: { layoutId: string; number: number }) {
  const { paths } = useProject();
  return (
    <Section title="Next sheet">
      <WithSheet layoutId={layoutId} number={number}>
        {({ sheet, drawing }) => (
          <div className="card grid grid-cols-1 items-center gap-4 p-4 md:grid-cols-2">
            <SortingPicture
              drawing={drawing}
              label={`Sheet ${number}, coloured by order`}
              className="max-h-56 w-full"
            />
            <div className="flex flex-col gap-3">
              <StockToFetch sheet={sheet} drawing={drawing} />
              <ButtonLink variant="primary" size="lg" icon={ArrowRight} href={paths.sheet(layoutId, number)}>
                Open sheet {number}
              </ButtonLink>
            </div>
          </div>
        )}
      </WithSheet>
    </Section>
  );
}

export function CuttingPage() {
  const { id, paths } = useProject();
  const { viewerCanRunJobs } = useOrganization();
  const query = useQuery(CUTTING, { variables: { id } });
  return (
    <Loaded query={query}>
      {({ project }) => {
        if (!project) return null;
        const { acceptedLayouts: nests, customerCounts, counts } = project;
        const next = nests.find(({ acceptedAt, cutAt }) => acceptedAt && !cutAt);
        const isDone = counts.ordered > 0 && counts.left + counts.nested === 0;
        const cut = `${count(counts.cut - counts.spoiled, 'good copy', 'good copies')} of ${decimal(counts.ordered)} ordered${counts.spoiled > 0 ? `, and ${decimal(counts.spoiled)} spoiled` : ''}.`;
        return (
          <Page>
            {isDone && (
              <Notice tone="good" title="The whole order is cut">
                {cut}
              </Notice>
            )}
            {next?.nextSheetNumber && <NextSheet layoutId={next.id} number={next.nextSheetNumber} />}
            {nests.length > 0 ? (
              <Section title="Accepted nests">
                <NestList nests={nests} />
              </Section>
            ) : (
              <EmptyState icon={ClipboardCheck} title="Nothing is accepted yet">
                Accept the result of a run. That reserves its stock, and its sheets then wait here to be cut.
              </EmptyState>
            )}
            <Section
              title={isDone ? 'What was cut' : 'What is left to cut'}
              description={
                isDone
                  ? undefined
                  : `${cut} Still ${decimal(counts.left)} to nest, and ${decimal(counts.nested)} on sheets that wait to be cut.`
              }
              actions={
                viewerCanRunJobs &&
                counts.left > 0 && (
                  <ButtonLink size="lg" href={paths.order}>
                    Nest what is left
                  </ButtonLink>
                )
              }
            >
              <LinesLeft key={String(isDone)} customers={customerCounts} isDone={isDone} />
            </Section>
          </Page>
        );
      }}
    </Loaded>
  );
}
