'use client';
import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Page } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';

export function SettingsFrame({ children }: { children: ReactNode }) {
  const { id, viewerCanShare, viewerCanManageApiKeys, viewerCanSeeAuditLog } = useOrganization();
  const tabs = [
    { href: paths.settings(id), label: 'General' },
    { href: paths.readingRules(id), label: 'Reading rules' },
    ...(viewerCanShare ? [{ href: paths.shareLinks(id), label: 'Share links' }] : []),
    ...(viewerCanManageApiKeys ? [{ href: paths.apiKeys(id), label: 'API keys' }] : []),
    ...(viewerCanSeeAuditLog ? [{ href: paths.auditLog(id), label: 'Audit log' }] : []),
  ];
  return (
    <Page title="Settings">
      {tabs.length > 1 && <Tabs label="Settings" items={tabs} className="-mt-5 border-b" />}
      {children}
    </Page>
  );
}

export function ForAdmins({ what }: { what: string }) {
  return (
    <EmptyState icon={Lock} title="This is for admins">
      Only an admin or an owner of this organization can see {what}.
    </EmptyState>
  );
}
