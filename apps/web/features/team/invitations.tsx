'use client';
import { useQuery } from '@apollo/client/react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { date } from '../../format/time.ts';
import { Button } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { Table } from '../../ui/table.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { ROLES } from './roles.tsx';

export const INVITATIONS = graphql(`
  query Invitations($id: ID!, $after: String) {
    organization(id: $id) {
      id
      invitations(after: $after) { nodes { id email role expiresAt } pageInfo { hasNextPage endCursor } }
    }
  }
`);

const REVOKE = graphql(`
  mutation InvitationRevoke($input: InvitationRevokeInput!) {
    invitationRevoke(input: $input) { userErrors { code field message } }
  }
`);

export function Invitations() {
  const query = useQuery(INVITATIONS, { variables: { id: useOrganization().id } });
  const revoke = useAction(REVOKE, { refetch: [INVITATIONS] });
  return (
    <Loaded query={query} skeleton={null}>
      {({ organization }) =>
        organization?.invitations.nodes[0] && (
          <Section title="Invited">
            <Table label="Open invitations">
              <thead>
                <tr>
                  <th>Email</th>
                  <th className="max-sm:hidden">Works until</th>
                  <th colSpan={2}>Role</th>
                </tr>
              </thead>
              <tbody>
                {organization.invitations.nodes.map(({ id, email, role, expiresAt }) => (
                  <tr key={id}>
                    <td className="wrap-anywhere font-medium">{email}</td>
                    <td className="text-muted max-sm:hidden">{date(expiresAt)}</td>
                    <td>{ROLES[role].name}</td>
                    <td className="num">
                      <Button
                        size="sm"
                        aria-label={`Revoke the invitation of ${email}`}
                        onClick={() => revoke.run({ invitationId: id })}
                      >
                        Revoke
                      </Button>
                    </td>
                  </tr>
                ))}
              </tbody>
            </Table>
            <ShowMore page={organization.invitations} query={query} />
          </Section>
        )
      }
    </Loaded>
  );
}
