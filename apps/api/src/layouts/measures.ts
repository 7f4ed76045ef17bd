import { asJson } from '@offcut/db';
import { type Rows, stored } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { builder } from '../graphql/builder.ts';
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

export const LayoutMeasures = builder.objectRef<LayoutFigures>('LayoutMeasures').implement({
  description: 'A repeated sheet counts as often as it is cut.',
  fields: (t) => ({
    utilization: t.exposeFloat('utilization'),
    length: t.exposeFloat('length', { description: 'Millimetres of roll, and 0 on other stock.' }),
    sheets: t.exposeInt('sheets', { description: 'Sheets, hides or markers.' }),
    material: t.exposeFloat('material', {
      description: '`sheets`, with the emptiest counted by the share of its length that is used.',
    }),
    patterns: t.exposeInt('patterns', { description: 'Different sheets.' }),
    placed: t.exposeInt('placed'),
    unplaced: t.exposeInt('missing', {
      description: 'Required copies that were left out. Fillers do not count.',
    }),
    partArea: t.exposeFloat('partArea', { description: 'In mm².' }),
    stockArea: t.exposeFloat('stockArea', { description: 'In mm².' }),
  }),
});
