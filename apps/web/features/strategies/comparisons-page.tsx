'use client';
import { useQuery } from '@apollo/client/react';
import { ChartLine } from 'lucide-react';
import { graphql } from '../../api/generated/index.ts';
import { dateTime, duration } from '../../format/time.ts';
import { Link } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { WithParts } from '../run/with-parts.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { useStrategies } from './choice.ts';
import { ComparisonForm } from './comparison-form.tsx';

const COMPARISONS = graphql(`
  query ComparisonList($id: ID!, $after: String) {
    project(id: $id) {
      id
      comparisons(first: 20, after: $after) {
        nodes { id createdAt jobs { id strategy seconds } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

function ComparisonList() {
  const { id, paths } = useProject();
  const query = useQuery(COMPARISONS, { variables: { id } });
  return (
    <Loaded query={query}>
      {({ project }) =>
        project?.comparisons.nodes.length ? (
          <>
            <Table label="Comparisons">
              <thead>
                <tr>
                  <th>Started</th>
                  <th>Strategies</th>
                  <th className="num">Time each</th>
                </tr>
              </thead>
              <tbody>
                {project.comparisons.nodes.map(({ id: comparisonId, createdAt, jobs }) => (
                  <tr key={comparisonId}>
                    <th scope="row">
                      <Link href={paths.comparison(comparisonId)} className="link">
                        {dateTime(createdAt)}
                      </Link>
                    </th>
                    <td>{[...new Set(jobs.map(({ strategy }) => strategy))].join(', ')}</td>
                    <td className="num">{duration(jobs[0]?.seconds ?? 0)}</td>
                  </tr>
                ))}
              </tbody>
            </Table>
            <ShowMore page={project.comparisons} query={query} />
          </>
        ) : (
          <EmptyState icon={ChartLine} title="No comparisons yet">
            Each comparison is kept here, with a layout for every strategy.
          </EmptyState>
        )
      }
    </Loaded>
  );
}

function NewComparison() {
  const details = useStrategies();
  return (
    <WithParts>
      {(order) => (
        <Loaded query={details}>
          {({ service }) => <ComparisonForm order={order} strategies={service.strategyDetails} />}
        </Loaded>
      )}
    </WithParts>
  );
}

export function ComparisonsPage() {
  return (
    <Page>
      {useOrganization().viewerCanRunJobs && (
        <Section
          title="Compare strategies"
          description="Nests this project with several strategies, each for the same time, and shows how they fare."
        >
          <NewComparison />
        </Section>
      )}
      <Section title="Comparisons">
        <ComparisonList />
      </Section>
    </Page>
  );
}
