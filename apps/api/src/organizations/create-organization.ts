import type { LengthUnit, User } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { throttle } from '../access/throttle.ts';
import { checkName } from '../input/checks.ts';
import type { Services } from '../services.ts';

export async function createOrganization(
  services: Services,
  { id: ownerId }: User,
  input: { readonly name: string; readonly unit?: LengthUnit | null },
): Promise<Rows['organization']> {
  const name = checkName(input.name);
  await throttle(services, `organization ${ownerId}`, 30, 60);
  return services.billing.createOrganization({ name, ownerId, unit: input.unit ?? undefined });
}
