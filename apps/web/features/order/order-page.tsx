'use client';
import { useApolloClient, useQuery } from '@apollo/client/react';
import { useSearchParams } from 'next/navigation';
import { useCallback, useState } from 'react';
import { reloadQueries } from '../../api/client.ts';
import type { OrderRunsQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { ButtonLink } from '../../ui/button.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { Missing } from '../../ui/states.tsx';
import { ProjectQuote } from '../quotes/quote-section.tsx';
import { isUnfinished } from '../run/run.ts';
import { useProjectNews } from '../run/use-project-news.ts';
import { useProject } from '../shell/project.tsx';
import { EarlierRuns } from './earlier-runs.tsx';
import { LeftToNest } from './left-to-nest.tsx';
import { isOpen, type OrderRun } from './order-run.ts';
import { ToBuy } from './purchases.tsx';
import { RunOverview } from './run-overview.tsx';

const ORDER_RUNS = graphql(`
  query OrderRuns($id: ID!, $runId: ID!, $isAsked: Boolean!) {
    project(id: $id) { id latest: orderRuns(first: 1) { totalCount nodes { ...OrderRunView } } }
    orderRun(id: $runId) @include(if: $isAsked) { ...OrderRunView project { id } }
  }
`);

/** What a job's start or end changes. */
const AFTER_A_JOB = ['OrderRuns', 'OrderPurchases', 'Quote', 'QuoteLines', 'EarlierOrderRuns'];

/** It opens by itself once a layout is out of date. */
function RunAgain({ run }: { run: OrderRun }) {
  const isStale = run.materials.some(({ layout }) => layout?.job.changesSince.length);
  const [wasOpened, setOpened] = useState(false);
  return (
    <Disclosure title="Run it again" open={isStale || undefined} onToggle={() => setOpened(true)}>
      {(wasOpened || isStale) && <LeftToNest title="Left to nest" />}
    </Disclosure>
  );
}

function Overview({ run, isLatest }: { run?: OrderRun; isLatest: boolean }) {
  const { paths } = useProject();
  const isRunning = run?.materials.some(({ job }) => job && isUnfinished(job));
  // Until a layout is accepted its copies are still left to nest, and another run would only repeat it.
  const isUndecided = run?.materials.some(isOpen);
  return (
    <>
      {!isLatest && (
        <Notice
          action={
            <ButtonLink size="sm" href={paths.order}>
              See the latest
            </ButtonLink>
          }
        >
          This is an earlier run of the order.
        </Notice>
      )}
      {isLatest && !isRunning && !isUndecided && <LeftToNest title={run ? 'Left to nest' : 'To nest'} />}
      {run && <RunOverview run={run} isLatest={isLatest} />}
      {isLatest && !isRunning && <ToBuy />}
      {run && isLatest && !isRunning && isUndecided && <RunAgain key={run.id} run={run} />}
      {isLatest && !isRunning && <ProjectQuote />}
    </>
  );
}

/** The order's latest run, or the one that the address names, with what is left and what it comes to. */
export function OrderPage() {
  const { id } = useProject();
  const client = useApolloClient();
  const asked = useSearchParams().get('run');
  const query = useQuery(ORDER_RUNS, { variables: { id, runId: asked ?? id, isAsked: Boolean(asked) } });
  useProjectNews(useCallback(() => reloadQueries(client, AFTER_A_JOB), [client]));
  function show({ project, orderRun }: OrderRunsQuery) {
    if (!project || (asked && orderRun?.project.id !== id)) return <Missing what="run" />;
    const [latest] = project.latest.nodes;
    const run = orderRun ?? latest;
    return (
      <Page>
        <Overview run={run} isLatest={run?.id === latest?.id} />
        {project.latest.totalCount > 1 && <EarlierRuns shownId={run.id} />}
      </Page>
    );
  }
  return <Loaded query={query}>{show}</Loaded>;
}
