'use client';
import { useQuery } from '@apollo/client/react';
import { Ban, CircleAlert } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { graphql } from '../../api/generated/index.ts';
import { useFormat } from '../../format/use-format.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page } from '../../ui/page.tsx';
import { EmptyState, Missing } from '../../ui/states.tsx';
import { Result } from '../result/result.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { LiveRun } from './live-run.tsx';
import type { Run } from './run.ts';

const RUN_PAGE = graphql(`
  query RunPage($id: ID!) {
    job(id: $id) { ...Run layout { ...ResultLayout } }
  }
`);

const VERSION = graphql(`
  query RunVersion($id: ID!) {
    layout(id: $id) { ...ResultLayout }
  }
`);

function Ended({ run }: { run: Run }) {
  const { money } = useFormat();
  const { viewerCanRunJobs } = useOrganization();
  const { paths } = useProject();
  const hasFailed = run.status === 'FAILED';
  return (
    <Page>
      <EmptyState
        icon={hasFailed ? CircleAlert : Ban}
        title={hasFailed ? 'This run failed' : 'This run was canceled'}
        action={
          viewerCanRunJobs && (
            <ButtonLink variant="primary" href={paths.nest}>
              Set up a new nest
            </ButtonLink>
          )
        }
      >
        {run.error && <p className="mb-2">{run.error}</p>}
        {run.chargeCents
          ? `It cost ${money(run.chargeCents)}, for the time that it used.`
          : 'It cost nothing.'}
      </EmptyState>
    </Page>
  );
}

/** A run while it lasts, and then its result: the latest version, unless the address names another. */
export function RunPage({ id }: { id: string }) {
  const project = useProject();
  const asked = useSearchParams().get('layout');
  const query = useQuery(RUN_PAGE, { variables: { id } });
  const other = query.data?.job?.layouts.find(
    (each) => each.id === asked && each.id !== query.data?.job?.layout?.id,
  );
  const version = useQuery(VERSION, { variables: { id: other?.id ?? '' }, skip: !other });
  return (
    // A reload that fails must not take the run out of view.
    <Loaded query={{ ...query, data: query.data ?? query.previousData }}>
      {({ job: run }) => {
        if (run?.project.id !== project.id) return <Missing what="run" />;
        // The status, the layout and the charge may each arrive ahead of the others.
        const isSettled = typeof run.chargeCents === 'number';
        if (isSettled && run.status !== 'SUCCEEDED') return <Ended run={run} />;
        if (!isSettled || !run.layout) return <LiveRun key={run.id} run={run} reload={query.refetch} />;
        if (!other) return <Result run={run} stored={run.layout} />;
        return (
          <Loaded query={version}>
            {({ layout }) => (layout ? <Result run={run} stored={layout} /> : <Missing what="version" />)}
          </Loaded>
        );
      }}
    </Loaded>
  );
}
