import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { about } from '../input/checks.ts';
import { documentsOf } from './documents.ts';

/** Keeps an edit as the job's next version, unless the verifier finds faults. */
export async function saveLayout(
  tenant: Tenant,
  row: Rows['layout'],
  sheets: unknown,
): Promise<{ layout?: Rows['layout']; userErrors?: Refusal[] }> {
  const { organizationId, jobId } = row;
  const { job, layout: original } = await documentsOf(tenant, row);
  const { layout, faults } = await about(
    'sheets',
    tenant.run('The layout', 'checkEdit', job, original, sheets),
  );
  if (faults.length > 0)
    return { userErrors: faults.map(({ message }) => new Refusal('INVALID_LAYOUT', message, 'sheets')) };
  return tenant.change(async (tx) => {
    const version = 1 + (await tx.layout.count({ where: { jobId } }));
    const data = {
      organizationId,
      jobId,
      version,
      document: layout,
      utilization: layout.utilization,
      createdById: tenant.userId,
    };
    const saved = await tx.layout.create({ data, omit: { document: true } });
    await tenant.audit('layout.save', saved.id, { version }, tx);
    return { layout: saved };
  });
}
