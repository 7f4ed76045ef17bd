import { stockOf, usedLength } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { about } from '../input/checks.ts';
import { shelveRemnants, takeFromShelf } from '../stock/shelf.ts';
import { documentsOf } from './documents.ts';
import { stockUseOf } from './material-cost.ts';

/** Takes the stock off the shelf and puts the remnants on it, for one version of a job. */
export async function markAsCut(
  tenant: Tenant,
  row: Rows['layout'],
  input: { readonly keepRemnants: boolean; readonly minRemnantSide?: number | null },
): Promise<{ layout: Rows['layout']; remnants: Rows['stockItem'][] }> {
  const { id, jobId } = row;
  const { job, layout } = await documentsOf(tenant, row);
  const uses = await stockUseOf(tenant, row);
  const leftovers = input.keepRemnants
    ? await about(
        'minRemnantSide',
        tenant.run('The layout', 'leftovers', job, layout, input.minRemnantSide ?? undefined),
      )
    : [];

  return tenant.change(async (tx) => {
    const cut = await tx.layout.findFirst({
      where: { jobId, cutAt: { not: null } },
      select: { version: true },
    });
    if (cut)
      throw new Refusal(
        'ALREADY_CUT',
        `Version ${cut.version} of this job is already marked as cut.`,
        'layoutId',
      );
    const remnants: Rows['stockItem'][] = [];
    for (const use of uses) {
      const item = use.stockItemId
        ? await tx.stockItem.findFirst({ where: { id: use.stockItemId, removedAt: null } })
        : null;
      for (const [pattern, sheet] of layout.sheets.entries()) {
        if (sheet.stock !== use.stock) continue;
        const sheets = Array.from({ length: sheet.repeat }, (_, repeat) => ({
          layoutId: id,
          pattern,
          repeat,
        }));
        if (item) await takeFromShelf(tx, tenant, item, sheets, usedLength(job, sheet));
        const origin = { sheets, stock: stockOf(job, use.stock), item, isPriced: use.costCents !== null };
        const left = leftovers.filter((each) => each.pattern === pattern).map(({ stock }) => stock);
        remnants.push(...(await shelveRemnants(tx, tenant, origin, left)));
      }
    }
    await tenant.audit(
      'layout.cut',
      id,
      { stock: uses.map(({ stock, pieces }) => ({ stock, pieces })), remnants: remnants.length },
      tx,
    );
    return {
      layout: await tx.layout.update({
        where: { id },
        data: { cutAt: new Date() },
        omit: { document: true },
      }),
      remnants,
    };
  });
}
