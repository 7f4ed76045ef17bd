import { useQuery } from '@apollo/client/react';
import { sumBy } from 'es-toolkit/math/sumBy';
import { graphql } from '../../api/generated/index.ts';
import { decimal } from '../../format/numbers.ts';
import { dateTime } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Link } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { Table } from '../../ui/table.tsx';
import { materialText } from '../materials/describe.ts';
import { useProject } from '../shell/project.tsx';
import { namesOf } from '../stock/describe.ts';

const EARLIER = graphql(`
  query EarlierOrderRuns($id: ID!, $after: String) {
    project(id: $id) {
      id
      orderRuns(first: 10, after: $after) {
        nodes { id createdAt asked: materials { label { name thickness } copies } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export function EarlierRuns({ shownId }: { shownId: string }) {
  const format = useFormat();
  const { id, paths } = useProject();
  const query = useQuery(EARLIER, { variables: { id } });
  return (
    <Section title="All runs of the order" className="print:hidden">
      <Loaded query={query}>
        {({ project }) =>
          project && (
            <>
              <Table label="All runs of the order">
                <thead>
                  <tr>
                    <th>Started</th>
                    <th>Materials</th>
                    <th className="num">Copies</th>
                  </tr>
                </thead>
                <tbody>
                  {project.orderRuns.nodes.map(({ id: runId, createdAt, asked: materials }) => (
                    <tr key={runId}>
                      <th scope="row" className="whitespace-nowrap">
                        <Link href={paths.orderRun(runId)} className="link">
                          {dateTime(createdAt)}
                        </Link>{' '}
                        {runId === shownId && <Badge>Shown</Badge>}
                      </th>
                      <td className="min-w-44">
                        {namesOf(
                          materials.map(({ label }) => ({
                            name: materialText(label, format).replace(/, (?=[^,]*$)/, ' '),
                          })),
                        )}
                      </td>
                      <td className="num">{decimal(sumBy(materials, ({ copies }) => copies))}</td>
                    </tr>
                  ))}
                </tbody>
              </Table>
              <ShowMore page={project.orderRuns} query={query} />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
