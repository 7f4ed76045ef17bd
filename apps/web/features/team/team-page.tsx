'use client';
import { UserPlus } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { Invitations } from './invitations.tsx';
import { InviteDialog } from './invite-dialog.tsx';
import { Members } from './members.tsx';
import { ROLES } from './roles.tsx';

export function TeamPage() {
  const { viewerCanManageMembers } = useOrganization();
  const [isInviting, setInviting] = useState(false);
  const invite = viewerCanManageMembers && (
    <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
      Invite someone
    </Button>
  );
  return (
    <Page title="Team" description="Everybody here sees the same projects, stock and runs." actions={invite}>
      <Members />
      {viewerCanManageMembers && <Invitations />}
      <Section title="Roles">
        <dl className="grid gap-x-8 gap-y-4 sm:grid-cols-2 lg:grid-cols-4">
          {Object.values(ROLES).map(({ name, does }) => (
            <div key={name} className="border-t pt-3">
              <dt className="font-medium">{name}</dt>
              <dd className="mt-0.5 text-muted first-letter:uppercase">{does}.</dd>
            </div>
          ))}
        </dl>
      </Section>
      {isInviting && <InviteDialog onClose={() => setInviting(false)} />}
    </Page>
  );
}
