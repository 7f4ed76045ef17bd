'use client';
import { useQuery } from '@apollo/client/react';
import { Columns2, LayoutGrid, Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { RunListQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count, percent } from '../../format/numbers.ts';
import { ago, duration } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/field.tsx';
import { Link } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { JobStatusBadge } from '../projects/job-status.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { nameOf } from '../team/name-of.ts';
import { comparePath, MOST_COMPARED, runTitle } from './run.ts';
import { useProjectNews } from './use-project-news.ts';

const RUNS = graphql(`
  query RunList($id: ID!, $after: String) {
    project(id: $id) {
      id
      jobs(first: 25, after: $after) {
        nodes {
          id name status createdAt seconds solverSeconds utilization chargeCents
          createdBy { id name email }
          layout { id version utilization cutAt measures { sheets length unplaced } }
        }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

type Row = NonNullable<RunListQuery['project']>['jobs']['nodes'][number];

function Cells({ run }: { run: Row }) {
  const { money, longLength } = useFormat();
  const { layout, createdBy, chargeCents } = run;
  const { sheets = 0, length = 0, unplaced = 0 } = layout?.measures ?? {};
  const utilization = layout?.utilization ?? (run.status === 'RUNNING' ? run.utilization : null);
  const remarks = [
    ago(run.createdAt),
    createdBy && nameOf(createdBy),
    layout && layout.version > 1 && `version ${layout.version}`,
  ];
  return (
    <>
      <th scope="row" className="wrap-anywhere">
        <Link href={useProject().paths.run(run.id)} className="hover:underline">
          {runTitle(run)}
        </Link>
        <span className="block font-normal text-muted text-xs">{remarks.filter(Boolean).join(' · ')}</span>
      </th>
      <td>
        <div className="flex flex-wrap gap-1">
          {layout?.cutAt ? <Badge tone="good">Cut</Badge> : <JobStatusBadge status={run.status} />}
          {unplaced > 0 && <Badge tone="warn">{unplaced} unplaced</Badge>}
        </div>
      </td>
      <td className="num font-semibold">{typeof utilization === 'number' && percent(utilization)}</td>
      <td className="num max-sm:hidden">
        {layout && (length > 0 ? longLength(length) : count(sheets, 'sheet'))}
      </td>
      <td className="num max-sm:hidden">{duration(run.solverSeconds ?? run.seconds)}</td>
      <td className="num max-sm:hidden">{typeof chargeCents === 'number' && money(chargeCents)}</td>
    </>
  );
}

export function RunList() {
  const { id, paths } = useProject();
  const { viewerCanRunJobs } = useOrganization();
  const router = useRouter();
  const query = useQuery(RUNS, { variables: { id } });
  useProjectNews(query.refetch);
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const start = viewerCanRunJobs && (
    <ButtonLink variant="primary" icon={Plus} href={paths.nest}>
      New run
    </ButtonLink>
  );
  const compare = (
    <Button
      icon={Columns2}
      disabled={ticked.length < 2}
      onClick={() => router.push(comparePath(paths, ticked))}
    >
      Compare
    </Button>
  );

  return (
    <Page>
      <Loaded query={query}>
        {({ project }) =>
          project?.jobs.nodes.length ? (
            <Section
              title="Runs"
              description="Tick two or three to see them side by side."
              actions={
                <>
                  {compare}
                  {start}
                </>
              }
            >
              <Table label="Runs" className="max-sm:[&_:is(th,td)]:px-2">
                <thead>
                  <tr>
                    <th className="w-0">
                      <span className="sr-only">Compare</span>
                    </th>
                    <th>Run</th>
                    <th>Status</th>
                    <th className="num">
                      <span className="max-sm:hidden">Utilization</span>
                      <span className="sm:hidden">Used</span>
                    </th>
                    <th className="num max-sm:hidden">Material</th>
                    <th className="num max-sm:hidden">Time</th>
                    <th className="num max-sm:hidden">Price</th>
                  </tr>
                </thead>
                <tbody>
                  {project.jobs.nodes.map((run) => (
                    <tr key={run.id}>
                      <td className="pr-0">
                        <Checkbox
                          label={`Compare ${runTitle(run)}`}
                          hideLabel
                          checked={ticked.includes(run.id)}
                          disabled={
                            !run.layout || (ticked.length === MOST_COMPARED && !ticked.includes(run.id))
                          }
                          onChange={({ target }) =>
                            setTicked(
                              target.checked ? [...ticked, run.id] : ticked.filter((each) => each !== run.id),
                            )
                          }
                        />
                      </td>
                      <Cells run={run} />
                    </tr>
                  ))}
                </tbody>
              </Table>
              <ShowMore page={project.jobs} query={query} />
            </Section>
          ) : (
            <EmptyState icon={LayoutGrid} title="No runs yet" action={start}>
              Each run is kept here with its layout and its files, for the whole team.
            </EmptyState>
          )
        }
      </Loaded>
    </Page>
  );
}
