import type { LengthUnit, Organization, User } from '@offcut/db';
import type { Services } from '../services.ts';

export function createFirstOrganization(
  { billing }: Services,
  user: User,
  name?: string,
  unit?: LengthUnit,
): Promise<Organization> {
  return billing.createOrganization({
    name: name ?? `${user.name ?? user.email.split('@')[0]}'s workshop`,
    ownerId: user.id,
    unit,
  });
}
