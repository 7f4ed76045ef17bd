import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, invalid } from '../input/checks.ts';
import { freeName, MOST_PARTS } from './part-document.ts';
import { checkRules, checkShape, type Rules, type ShapeInput } from './part-input.ts';

export async function createPart(
  tenant: Tenant,
  { id: projectId, organizationId }: Rows['project'],
  input: Rules & ShapeInput & { readonly name: string },
): Promise<Rows['part']> {
  const data = { organizationId, projectId, ...checkRules(input), shape: await checkShape(tenant, input) };
  return tenant.change(async (tx) => {
    const others = await tx.part.findMany({ where: { projectId, removed: false }, select: { name: true } });
    if (others.length >= MOST_PARTS)
      throw invalid('projectId', `A project holds ${MOST_PARTS} different parts. Split the order.`);
    const name = freeName(checkName(input.name), new Set(others.map((part) => part.name)));
    return tx.part.create({ data: { ...data, name } });
  });
}
