import type { StockUse } from '@offcut/planning';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { storedOrigins } from '../jobs/job-input.ts';
import { figuresOf } from './measures.ts';

export type PricedUse = StockUse & {
  readonly organizationId: string;
  readonly stockItemId?: string;
  readonly costCents: number | null;
};

/** GraphQL's Int ends a little above this. */
const asCents = (amount: number): number | null => (amount <= 2e9 ? Math.round(amount) : null);

export async function stockUseOf(tenant: Tenant, row: Rows['layout']): Promise<PricedUse[]> {
  const [{ uses }, { stock }] = await Promise.all([figuresOf(tenant, row), storedOrigins(tenant, row.jobId)]);
  return uses.map((use) => {
    const { stockItemId, priceCents = null } = stock.find(({ id }) => id === use.stock) ?? {};
    return {
      ...use,
      organizationId: row.organizationId,
      stockItemId,
      costCents: priceCents === null ? null : asCents(priceCents * use.amount),
    };
  });
}

/** Null if any of the stock has no price. */
export async function materialCostOf(tenant: Tenant, row: Rows['layout']): Promise<number | null> {
  return asCents(sumBy(await stockUseOf(tenant, row), (use) => use.costCents ?? Infinity));
}
