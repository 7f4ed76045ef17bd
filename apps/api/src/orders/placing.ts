import { placedByLine, stockUses } from '@offcut/planning';
import { countBy } from 'es-toolkit/array/countBy';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { PresentLines } from '../jobs/present-lines.ts';
import { type Basis, basisOfLayout } from './basis.ts';
import { remembered } from './remembered.ts';

/** A layout, with the copies that it places of each line, and what it takes of the library's items. */
export interface Placing {
  readonly basis: Basis;
  readonly placed: ReadonlyMap<string, number>;
  readonly uses: readonly {
    readonly itemId?: string;
    readonly priceCents?: number | null;
    readonly pieces: number;
    readonly amount: number;
  }[];
}

async function counted(tenant: Tenant, basis: Basis): Promise<Placing> {
  const { facts, lines, prices, documents } = basis;
  const { placed, uses } = await remembered(tenant, ['placed', facts], async () => {
    const { job, layout = { sheets: [] } } = await documents();
    return { placed: [...placedByLine({ lines, layout })], uses: stockUses(job, layout) };
  });
  return {
    basis,
    placed: new Map(placed.filter(([, count]) => count > 0)),
    uses: uses.map((use) => ({ ...use, ...prices.find(({ id }) => id === use.stock) })),
  };
}

export const placingOf = async (
  tenant: Tenant,
  row: Rows['layout'],
  present: PresentLines,
): Promise<Placing> => counted(tenant, await basisOfLayout(tenant, row, present));

/** Of a layout that was released after some sheets were cut: just those. */
export async function cutPlacingOf(
  tenant: Tenant,
  row: Rows['layout'],
  present: PresentLines,
): Promise<Placing> {
  const basis = await basisOfLayout(tenant, row, present);
  const cut = await tenant.db.cutSheet.findMany({ where: { layoutId: row.id }, select: { pattern: true } });
  const repeats = countBy(cut, ({ pattern }) => pattern);
  async function documents(): ReturnType<Basis['documents']> {
    const { job, layout } = await basis.documents();
    if (!layout) return { job };
    const sheets = layout.sheets.flatMap((sheet, at) =>
      repeats[at] ? { ...sheet, repeat: repeats[at] } : [],
    );
    return { job, layout: { ...layout, sheets } };
  }
  return counted(tenant, { ...basis, facts: [row.id, repeats], documents });
}

/** The stock that layouts use, at the prices that their quotes have. Null if any has none. */
export function presentCostOf(layouts: readonly Placing[]): number | null {
  const cents = layouts
    .flatMap(({ uses }) => uses)
    .reduce((sum, { priceCents, amount }) => sum + Math.round((priceCents ?? Number.NaN) * amount), 0);
  return Number.isNaN(cents) ? null : cents;
}
