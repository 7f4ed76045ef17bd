'use client';
import { useQuery } from '@apollo/client/react';
import { Receipt } from 'lucide-react';
import { graphql } from '../../api/generated/index.ts';
import { dateTime, duration } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Link } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { EmptyState, Skeleton } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';

const LEDGER = graphql(`
  query Ledger($id: ID!, $after: String) {
    organization(id: $id) {
      id
      ledger(first: 25, after: $after, kinds: [CHARGE, GRANT, REFUND, TOP_UP, WELCOME]) {
        nodes { id amountCents description createdAt job { id solverSeconds project { id name } } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export function Ledger() {
  const { id } = useOrganization();
  const { money } = useFormat();
  const query = useQuery(LEDGER, { variables: { id } });
  return (
    <Section title="Charges and credits">
      <Loaded query={query} skeleton={<Skeleton className="h-40" />}>
        {({ organization }) =>
          organization?.ledger.nodes[0] ? (
            <>
              <Table label="Charges and credits">
                <thead>
                  <tr>
                    <th>For</th>
                    <th className="num">Amount</th>
                  </tr>
                </thead>
                <tbody>
                  {organization.ledger.nodes.map(({ job, amountCents, ...entry }) => (
                    <tr key={entry.id}>
                      <td className="wrap-anywhere">
                        {job ? (
                          <Link
                            href={paths.project(id, job.project.id).run(job.id)}
                            className="font-medium hover:underline"
                          >
                            {job.project.name}
                          </Link>
                        ) : (
                          <span className="font-medium">{entry.description}</span>
                        )}
                        <p className="text-muted text-xs">
                          {dateTime(entry.createdAt)}
                          {job && ` · ${duration(job.solverSeconds ?? 0)} of search`}
                        </p>
                      </td>
                      <td className="num font-medium">
                        {amountCents > 0 ? (
                          <span className="text-good">+{money(amountCents)}</span>
                        ) : (
                          money(amountCents)
                        )}
                      </td>
                    </tr>
                  ))}
                </tbody>
              </Table>
              <ShowMore page={organization.ledger} query={query} />
            </>
          ) : (
            <EmptyState icon={Receipt} title="Nothing yet">
              Each run and each top-up gets a line here.
            </EmptyState>
          )
        }
      </Loaded>
    </Section>
  );
}
