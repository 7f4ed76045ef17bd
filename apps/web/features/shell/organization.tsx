'use client';
import { createContext, use } from 'react';
import type { Session } from './service.tsx';

export type Organization = Session['viewer']['organizations'][number];

export const OrganizationContext = createContext<Organization | undefined>(undefined);

export function useOrganization(): Organization {
  const organization = use(OrganizationContext);
  if (!organization) throw new Error('This page must be inside <OrganizationFrame>.');
  return organization;
}
