import type { Tenant } from '../access/tenant.ts';
import { chosenParts } from './part-input.ts';

/** A drawing's parts are only hidden, so that a new reading does not bring them back. */
export function deleteParts(tenant: Tenant, projectId: string, partIds: readonly string[]): Promise<void> {
  return tenant.change(async (tx) => {
    const where = await chosenParts(tx, projectId, partIds);
    await tx.part.deleteMany({ where: { ...where, drawingId: null } });
    await tx.part.updateMany({ where, data: { removed: true } });
  });
}
