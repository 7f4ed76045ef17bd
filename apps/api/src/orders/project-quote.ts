// What the customers are quoted: each ordered copy once, however often it has been nested.
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { presentLines } from '../jobs/present-lines.ts';
import { placingOf } from './placing.ts';
import { type Position, positionOf, restAfter } from './position.ts';
import { quoteOf, type Share, type ShopQuote } from './quote.ts';
import { trialOf } from './trial.ts';

/** From the accepted layouts, then from the latest run's that hold, and all other copies from a trial. */
export async function projectQuoteOf(
  tenant: Tenant,
  { order, present, accepted, holding }: Position,
  only?: ReadonlySet<string>,
): Promise<ShopQuote> {
  const open = new Map(order.parts.map(({ id, quantity }) => [id, quantity]));
  const shares: Share[] = [];
  for (const { basis, placed } of [...accepted, ...holding]) {
    const charged = new Map<string, number>();
    for (const [id, count] of placed) {
      const [left = 0, materialId] = [open.get(id), present.get(id)?.materialId];
      if (left === 0 || (materialId && materialId !== basis.material?.id)) continue;
      charged.set(id, Math.min(left, count));
      open.set(id, Math.max(0, left - count));
    }
    if (charged.size > 0) shares.push({ basis, part: { placed, charged } });
  }
  for (const left of restAfter(order, holding, ({ id }) => open.get(id) ?? 0))
    if (!only || left.parts.some(({ id }) => only.has(id)))
      shares.push({ basis: await trialOf(tenant, left) });
  const wanted = shares.filter(({ basis }) => !only || basis.lines.some(({ id }) => only.has(id)));
  return quoteOf(tenant, wanted, only);
}

export const quoteOfProject = async (tenant: Tenant, projectId: string): Promise<ShopQuote> =>
  projectQuoteOf(tenant, await positionOf(tenant, projectId));

/** An order run's layout that places more or less than is ordered has the project's quote for its lines. */
export async function layoutQuoteOf(tenant: Tenant, layout: Rows['layout']): Promise<ShopQuote> {
  const { projectId } = await tenant.load.parent('job', layout.jobId);
  const present = await presentLines(tenant, projectId);
  const { basis, placed } = await placingOf(tenant, layout, present);
  const isWhole = basis.lines.every(
    ({ id, ordered }) => ordered === undefined || present.get(id)?.filler || placed.get(id) === ordered,
  );
  if (isWhole) return quoteOf(tenant, [{ basis }]);
  return projectQuoteOf(
    tenant,
    await positionOf(tenant, projectId),
    new Set(basis.lines.map(({ id }) => id)),
  );
}
