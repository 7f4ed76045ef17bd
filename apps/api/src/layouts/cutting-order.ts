import type { CutPlan } from '@offcut/formats';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { documentsOf } from './documents.ts';

export async function cuttingOrderOf(
  tenant: Tenant,
  row: Rows['layout'],
  sheet: number,
  commonLine: boolean,
): Promise<CutPlan | undefined> {
  const { job, layout } = await documentsOf(tenant, row);
  return tenant.run('The layout', 'cuttingOrder', job, layout, sheet, commonLine);
}
