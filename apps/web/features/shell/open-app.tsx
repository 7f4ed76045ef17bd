'use client';
import { Factory, Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Page } from '../../ui/page.tsx';
import { EmptyState, Loading } from '../../ui/states.tsx';
import { lastOrganization } from './last-organization.ts';
import { NewOrganizationDialog } from './new-organization.tsx';
import { paths } from './paths.ts';
import { useSession } from './service.tsx';
import { Frame } from './top-bar.tsx';

/** Goes on to the organization that was open last, or helps someone who has none. */
export function OpenApp() {
  const router = useRouter();
  const { viewer } = useSession();
  const [isCreating, setCreating] = useState(false);
  const id = lastOrganization(viewer.organizations)?.id;
  useEffect(() => {
    if (id) router.replace(paths.projects(id));
  }, [id, router]);

  if (id) return <Loading />;
  const create = (
    <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
      New organization
    </Button>
  );
  return (
    <Frame>
      <Page title="Welcome">
        <EmptyState icon={Factory} title="You are in no organization" action={create}>
          Make one for your workshop, or ask a colleague to invite {viewer.email}.
        </EmptyState>
      </Page>
      {isCreating && <NewOrganizationDialog onClose={() => setCreating(false)} />}
    </Frame>
  );
}
