'use client';
import type { ReactNode } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { classes } from '../../ui/classes.ts';
import { Link } from '../../ui/link.tsx';
import { LogoMark } from '../../ui/logo.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { SaveStatus, SaveTrouble } from '../saving/save-status.tsx';
import { AccountMenu } from './account-menu.tsx';
import type { Organization } from './organization.tsx';
import { OrganizationSwitcher } from './organization-switcher.tsx';
import { paths } from './paths.ts';
import { useSession } from './service.tsx';

function Balance({ organization: { id, balanceCents } }: { organization: Organization }) {
  const { baseCents, centsPerMinute } = useSession().priceList;
  const isLow = balanceCents < baseCents + centsPerMinute;
  return (
    <Link
      href={paths.billing(id)}
      className={classes(
        'shrink-0 rounded-md px-2.5 py-1.5 font-medium',
        isLow ? 'bg-warn-soft text-warn' : 'hover:bg-sunken',
      )}
    >
      <span className="font-normal text-muted max-sm:sr-only">Credit</span> {useFormat().money(balanceCents)}
    </Link>
  );
}

function Sections({ id }: { id: string }) {
  const items = [
    { href: paths.projects(id), label: 'Projects', exact: true, also: [`${paths.projects(id)}/projects`] },
    {
      href: paths.library(id),
      also: [paths.materials(id)],
      label: (
        <span>
          Stock<span className="max-sm:sr-only"> library</span>
        </span>
      ),
    },
    { href: paths.runs(id), label: 'Activity' },
    { href: paths.team(id), label: 'Team' },
    { href: paths.billing(id), label: 'Billing' },
    {
      href: paths.settings(id),
      label: 'Settings',
      also: [paths.readingRules(id), paths.shareLinks(id), paths.apiKeys(id), paths.auditLog(id)],
    },
  ];
  return (
    <Tabs
      label="Organization"
      items={items}
      className="self-stretch max-lg:order-last max-lg:-mx-2 max-lg:w-[calc(100%+1rem)] lg:ml-3"
    />
  );
}

/** What surrounds every page of someone who is signed in. */
export function Frame({ organization, children }: { organization?: Organization; children: ReactNode }) {
  return (
    <>
      <a href="#main" className="card fixed top-2 left-2 z-50 -translate-y-20 px-3 py-2 focus:translate-y-0">
        Skip to the content
      </a>
      <header className="flex flex-wrap items-center gap-x-1 border-b bg-surface px-4 sm:px-6 lg:h-14 print:hidden">
        <div className="flex h-13 min-w-0 items-center gap-1.5 max-lg:flex-1">
          <Link
            href={organization ? paths.projects(organization.id) : paths.app}
            aria-label="Offcut"
            className="shrink-0 rounded"
          >
            <LogoMark />
          </Link>
          <OrganizationSwitcher current={organization} />
        </div>
        {organization && <Sections id={organization.id} />}
        <div className="ml-auto flex items-center gap-1">
          <SaveStatus />
          {organization && <Balance organization={organization} />}
          <AccountMenu />
        </div>
      </header>
      <SaveTrouble />
      <main id="main" className="flex grow flex-col">
        {children}
      </main>
    </>
  );
}
