import type { Account } from '@offcut/billing';
import type { Tenant } from '../access/tenant.ts';

export async function accountOf({ load, services, organizationId }: Tenant): Promise<Account> {
  const [account] = await load.grouped('account', 'id', organizationId, async ([id]) => [
    { id, ...(await services.billing.account(id)) },
  ]);
  return account;
}
