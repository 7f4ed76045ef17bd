'use client';
import { useQuery } from '@apollo/client/react';
import { ScrollText } from 'lucide-react';
import { graphql } from '../../api/generated/index.ts';
import { dateTime } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { auditWords } from './audit-words.ts';
import { ForAdmins } from './settings-frame.tsx';

const LOG = graphql(`
  query AuditLog($id: ID!, $after: String) {
    organization(id: $id) {
      id
      auditLog(after: $after) { nodes { id action actor details createdAt } pageInfo { hasNextPage endCursor } }
    }
  }
`);

export function AuditLog() {
  const { id, viewerCanSeeAuditLog } = useOrganization();
  const { money } = useFormat();
  const query = useQuery(LOG, { variables: { id }, skip: !viewerCanSeeAuditLog });
  if (!viewerCanSeeAuditLog) return <ForAdmins what="its audit log" />;
  return (
    <Section
      title="Audit log"
      description="Who did what, newest first. Nobody can change or delete an entry."
    >
      <Loaded query={query}>
        {({ organization }) =>
          organization?.auditLog.nodes[0] ? (
            <>
              <Table label="Audit log">
                <thead>
                  <tr>
                    <th>What, and by whom</th>
                    <th className="num">When</th>
                  </tr>
                </thead>
                <tbody>
                  {organization.auditLog.nodes.map((event) => (
                    <tr key={event.id}>
                      <td className="wrap-anywhere">
                        {auditWords(event.action, Object(event.details), money)}
                        <p className="text-muted text-xs">{event.actor}</p>
                      </td>
                      <td className="text-right text-muted max-sm:w-32 sm:whitespace-nowrap">
                        {dateTime(event.createdAt)}
                      </td>
                    </tr>
                  ))}
                </tbody>
              </Table>
              <ShowMore page={organization.auditLog} query={query} />
            </>
          ) : (
            <EmptyState icon={ScrollText} title="Nothing has happened yet">
              Runs, share links, deletions and changes to the team and to money appear here.
            </EmptyState>
          )
        }
      </Loaded>
    </Section>
  );
}
