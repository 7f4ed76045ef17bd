// A job's lines are frozen with it, but a customer's name that is mended later belongs on its papers.
import type { NestLine } from '@offcut/planning';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

const COLUMNS = {
  id: true,
  projectId: true,
  stamp: true,
  quantity: true,
  filler: true,
  materialId: true,
  customer: true,
  orderNumber: true,
} as const;

/** A project's lines as they are now, by their ids. */
export type PresentLines = ReadonlyMap<string, Pick<Rows['part'], keyof typeof COLUMNS>>;

export async function presentLines({ load, db }: Tenant, projectId: string): Promise<PresentLines> {
  const rows = await load.grouped('present lines', 'projectId', projectId, (ids) =>
    db.part.findMany({ where: { projectId: { in: ids }, removed: false }, select: COLUMNS }),
  );
  return new Map(rows.map((row) => [row.id, row]));
}

/** The due dates stay, since they have decided whose each copy is. */
export const withCustomers = <Line extends NestLine>(lines: readonly Line[], present: PresentLines): Line[] =>
  lines.map((line) => {
    const row = present.get(line.id);
    return row ? { ...line, customer: row.customer ?? undefined, order: row.orderNumber ?? undefined } : line;
  });
