'use client';
import { type ReactNode, useEffect } from 'react';
import { FormatProvider } from '../../format/use-format.tsx';
import { Missing } from '../../ui/states.tsx';
import { VerifyBanner } from '../account/verify-banner.tsx';
import { rememberOrganization } from './last-organization.ts';
import { LiveUpdates } from './live-updates.tsx';
import { OrganizationContext } from './organization.tsx';
import { useSession } from './service.tsx';
import { Frame } from './top-bar.tsx';

export function OrganizationFrame({ id, children }: { id: string; children: ReactNode }) {
  const { viewer, priceList } = useSession();
  const organization = viewer.organizations.find((one) => one.id === id);
  const isMember = Boolean(organization);
  useEffect(() => {
    if (isMember) rememberOrganization(id);
  }, [id, isMember]);

  if (!organization)
    return (
      <Frame>
        <Missing what="organization" />
      </Frame>
    );
  return (
    <OrganizationContext value={organization}>
      <FormatProvider unit={organization.unit} currency={priceList.currency}>
        <Frame organization={organization}>
          <VerifyBanner />
          {children}
        </Frame>
        <LiveUpdates key={id} organizationId={id} />
      </FormatProvider>
    </OrganizationContext>
  );
}
