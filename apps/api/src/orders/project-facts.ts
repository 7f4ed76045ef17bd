import type { Tenant } from '../access/tenant.ts';

/** Of the lines that have a quantity. Those without a material count as one. */
export async function materialCountOf({ db }: Tenant, projectId: string): Promise<number> {
  const where = { projectId, removed: false, quantity: { gt: 0 } };
  return (await db.part.groupBy({ by: ['materialId'], where })).length;
}

export async function isOrder({ db }: Tenant, projectId: string): Promise<boolean> {
  const some = { not: null };
  const marks = [
    { materialId: some },
    { customer: some },
    { orderNumber: some },
    { tallies: { some: { spoiled: { gt: 0 } } } },
  ];
  const signs = [
    { parts: { some: { removed: false, OR: marks } } },
    { jobGroups: { some: { kind: 'ORDER' as const } } },
  ];
  return (await db.project.count({ where: { id: projectId, OR: signs } })) > 0;
}
