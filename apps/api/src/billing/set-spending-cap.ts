import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export async function setSpendingCap(
  tenant: Tenant,
  row: Rows['organization'],
  monthlyCapCents: number | null,
): Promise<Rows['organization']> {
  await tenant.services.billing.setMonthlyCap(row.id, monthlyCapCents);
  await tenant.audit('billing.cap', row.id, { from: row.monthlyCapCents, to: monthlyCapCents });
  return { ...row, monthlyCapCents };
}
