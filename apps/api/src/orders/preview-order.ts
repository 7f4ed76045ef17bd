// What an order run would do, before anything is paid for.
import { InputError, type Warning } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { quoteJob } from '../billing/quote-job.ts';
import { refusalOf } from '../drawings/wording.ts';
import type { Optional } from '../input/checks.ts';
import { orderOf } from '../jobs/project-order.ts';
import { settingsOf } from '../projects/project-settings.ts';
import { factsOf, type LeftOrder, leftByMaterial, planMaterial } from './plan-order.ts';
import { remembered } from './remembered.ts';

interface Outlook {
  /** The library's items that its job would have. Without any it is not nested. */
  readonly stockItemIds: readonly string[];
  readonly warnings: readonly Warning[];
}

export interface PreviewedMaterial extends Outlook {
  readonly organizationId: string;
  readonly left: LeftOrder;
}

export interface OrderPreview {
  readonly project: Rows['project'];
  readonly materials: readonly PreviewedMaterial[];
}

async function outlookOf(tenant: Tenant, left: LeftOrder): Promise<Outlook> {
  try {
    return await remembered(tenant, ['outlook', ...factsOf(left)], async () => {
      const { prepared, warnings } = await planMaterial(tenant, left, {});
      const stockItemIds = prepared?.origins.stock.flatMap(({ stockItemId }) => stockItemId ?? []) ?? [];
      return { stockItemIds, warnings };
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { stockItemIds: [], warnings: [refusalOf(error)] };
  }
}

export async function previewOrder(
  tenant: Tenant,
  projectId: string,
  materialIds?: readonly string[] | null,
): Promise<OrderPreview> {
  const order = await orderOf(tenant, projectId, { withCounts: true });
  const { organizationId } = tenant;
  const materials: PreviewedMaterial[] = [];
  for (const left of leftByMaterial(order, materialIds))
    materials.push({ organizationId, left, ...(await outlookOf(tenant, left)) });
  return { project: order.project, materials };
}

export const wouldRun = ({ stockItemIds }: Outlook): boolean => stockItemIds.length > 0;

/** In cents, for all its jobs. */
export function priceOfPreview(
  { services }: Tenant,
  { project, materials }: OrderPreview,
  { seconds, fanOut }: Optional<{ seconds: number; fanOut: number }>,
): number {
  const saved = settingsOf(project);
  return (
    materials.filter(wouldRun).length * quoteJob(services, seconds ?? saved.seconds, fanOut ?? saved.fanOut)
  );
}
