import { DamagedValue, readJson } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { documentsOf } from './documents.ts';
import type { LayoutFigures } from './examine.task.ts';

function keptFigures({ services }: Tenant, row: Rows['layout']): LayoutFigures | null {
  try {
    return readJson('Layout.figures', row);
  } catch (error) {
    if (!(error instanceof DamagedValue)) throw error;
    services.log.warn({ err: error }, 'A layout is measured again');
    return null;
  }
}

/** Worked out when first asked for, and kept, since a layout never changes. */
export async function figuresOf(tenant: Tenant, row: Rows['layout']): Promise<LayoutFigures> {
  const kept = keptFigures(tenant, row);
  if (kept) return kept;
  const [{ figures }] = await tenant.load.grouped(`figures of ${row.id}`, 'id', row.id, async ([id]) => {
    const { job, layout } = await documentsOf(tenant, row);
    const measured = await tenant.run('The layout', 'measure', job, layout);
    await tenant.db.layout.updateMany({ where: { id }, data: { figures: measured } });
    return [{ id, figures: measured }];
  });
  return figures;
}
