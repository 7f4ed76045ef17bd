import { MAX_COPIES } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkRange, invalid } from '../input/checks.ts';
import { MOST_GARMENTS, uploadedBundles } from './bundles.ts';

/** Sets the garments of an uploaded job's bundle, and changes its pieces' quantities to match. */
export function updateBundle(
  tenant: Tenant,
  { id, projectId }: Rows['drawing'],
  { name, quantity }: { readonly name: string; readonly quantity: number },
): Promise<Rows['project']> {
  return tenant.change(async (tx) => {
    checkRange('quantity', quantity, 0, MOST_GARMENTS);
    const bundles = uploadedBundles(await tx.drawing.findFirstOrThrow({ where: { id } }));
    const bundle = bundles.find((each) => each.id === name);
    if (!bundle) throw invalid('name', 'That file has no such bundle.');
    for (const { part, count } of bundle.pieces) {
      const before = await tx.part.findFirst({ where: { id: part }, select: { quantity: true } });
      const copies = Math.max(
        quantity * count,
        (before?.quantity ?? 0) + (quantity - bundle.quantity) * count,
      );
      await tx.part.updateMany({
        where: { id: part },
        data: { quantity: checkRange('quantity', copies, 0, MAX_COPIES) },
      });
    }
    const findings = { bundles: bundles.map((each) => (each === bundle ? { ...each, quantity } : each)) };
    await tx.drawing.update({ where: { id }, data: { findings: findings } });
    return tx.project.findFirstOrThrow({ where: { id: projectId } });
  });
}
