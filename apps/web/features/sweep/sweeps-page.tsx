'use client';
import { useQuery } from '@apollo/client/react';
import { Cylinder } from 'lucide-react';
import { graphql } from '../../api/generated/index.ts';
import { count, percent } from '../../format/numbers.ts';
import { dateTime } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Link } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { WithParts } from '../run/with-parts.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { SweepForm } from './sweep-form.tsx';

const SWEEPS = graphql(`
  query SweepList($id: ID!, $after: String) {
    project(id: $id) {
      id
      sweeps(first: 20, after: $after) {
        nodes { id createdAt trials { width job { id } } best { width job { id utilization } } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

function SweepList() {
  const { id, paths } = useProject();
  const { length } = useFormat();
  const query = useQuery(SWEEPS, { variables: { id } });
  return (
    <Loaded query={query}>
      {({ project }) =>
        project?.sweeps.nodes.length ? (
          <>
            <Table label="Sweeps">
              <thead>
                <tr>
                  <th>Sweep</th>
                  <th className="num">Best width</th>
                  <th className="num">Utilization</th>
                </tr>
              </thead>
              <tbody>
                {project.sweeps.nodes.map(({ id: sweepId, createdAt, trials, best }) => (
                  <tr key={sweepId}>
                    <th scope="row">
                      <Link href={paths.sweep(sweepId)} className="hover:underline">
                        {count(trials.length, 'width')} from {length(trials[0]?.width ?? 0)}
                      </Link>
                      <span className="block font-normal text-muted text-xs">{dateTime(createdAt)}</span>
                    </th>
                    <td className="num">{best && length(best.width)}</td>
                    <td className="num font-semibold">{best && percent(best.job.utilization ?? 0)}</td>
                  </tr>
                ))}
              </tbody>
            </Table>
            <ShowMore page={project.sweeps} query={query} />
          </>
        ) : (
          <EmptyState icon={Cylinder} title="No sweeps yet">
            The results of each sweep are kept here, with a layout for every width.
          </EmptyState>
        )
      }
    </Loaded>
  );
}

export function SweepsPage() {
  const { viewerCanRunJobs } = useOrganization();
  return (
    <Page>
      <div
        className={`grid grid-cols-1 items-start gap-5 ${viewerCanRunJobs ? 'lg:grid-cols-[minmax(0,1fr)_24rem]' : ''}`}
      >
        <Section
          title="Roll-width sweep"
          description="Which roll should you buy? A sweep nests this project's parts on each width, and shows where the least is wasted."
        >
          <SweepList />
        </Section>
        {viewerCanRunJobs && <WithParts>{(order) => <SweepForm order={order} />}</WithParts>}
      </div>
    </Page>
  );
}
