// An organization's rules for reading its next uploads. A drawing gets a copy, so no later change of them reaches it.
import type { DrawingKind } from '@offcut/db';
import type { Use } from '@offcut/model';
import { gone } from '../access/loaders.ts';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkDepth, keyOfLines, type RoleChange } from '../drawings/roles.ts';
import type { ReadOptions } from '../drawings/stored-drawing.ts';
import { checkName, invalid } from '../input/checks.ts';

const MOST_RULES = 200;

export const rulesOf = ({ load, organizationId }: Tenant): Promise<Rows['readingRule'][]> =>
  load.all({ kind: 'readingRule', by: 'organizationId', key: organizationId });

/** The options that a new file starts with. */
export async function firstOptions(tenant: Tenant, kind: DrawingKind): Promise<ReadOptions> {
  const rules = kind === 'DRAWING' ? await rulesOf(tenant) : [];
  const roles = rules.map(({ by, name, role, depth }) => ({
    by,
    name,
    role,
    depth: depth ?? undefined,
    optional: true,
  }));
  return roles.length > 0 ? { roles } : {};
}

/** It replaces a rule for the same lines. */
export function createRule(
  tenant: Tenant,
  input: RoleChange & { readonly role: Use },
): Promise<Rows['readingRule']> {
  const { by, role } = input;
  const rule = { by, name: checkName(input.name), role, depth: checkDepth(role, input.depth) };
  return tenant.change(async (tx) => {
    const rules = await tx.readingRule.findMany();
    const replaced = rules.filter((other) => keyOfLines(other) === keyOfLines(rule)).map(({ id }) => id);
    if (rules.length - replaced.length >= MOST_RULES)
      throw invalid('name', `An organization can have ${MOST_RULES} reading rules. Delete one first.`);
    await tx.readingRule.deleteMany({ where: { id: { in: replaced } } });
    const row = await tx.readingRule.create({ data: { ...rule, organizationId: tenant.organizationId } });
    await tenant.audit('reading-rule.create', row.id, rule, tx);
    return row;
  });
}

export function deleteRule(tenant: Tenant, { id, by, name }: Rows['readingRule']): Promise<string> {
  return tenant.change(async (tx) => {
    if ((await tx.readingRule.deleteMany({ where: { id } })).count === 0) gone();
    await tenant.audit('reading-rule.delete', id, { by, name }, tx);
    return id;
  });
}
