import { asJson } from '@offcut/db';
import { type Rows, stored } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { documentsOf } from './documents.ts';
import type { LayoutFigures } from './examine.task.ts';

/** Worked out when first asked for, and kept, since a layout never changes. */
export async function figuresOf(tenant: Tenant, row: Rows['layout']): Promise<LayoutFigures> {
  if (row.figures) return stored(row.figures);
  const [{ figures }] = await tenant.load.grouped(`figures of ${row.id}`, 'id', row.id, async ([id]) => {
    const { job, layout } = await documentsOf(tenant, row);
    const measured = await tenant.run('The layout', 'measure', job, layout);
    await tenant.db.layout.updateMany({ where: { id }, data: { figures: asJson(measured) } });
    return [{ id, figures: measured }];
  });
  return figures;
}
