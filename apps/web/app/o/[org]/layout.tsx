import type { ReactNode } from 'react';
import { OrganizationFrame } from '../../../features/shell/organization-frame.tsx';

export default async function Layout({
  params,
  children,
}: {
  params: Promise<{ org: string }>;
  children: ReactNode;
}) {
  return <OrganizationFrame id={(await params).org}>{children}</OrganizationFrame>;
}
