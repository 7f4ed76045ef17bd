import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { invalid } from '../input/checks.ts';
import { ownBundles } from './bundles.ts';

export function deleteBundle(
  tenant: Tenant,
  { id }: Rows['project'],
  name: string,
): Promise<Rows['project']> {
  return tenant.change(async (tx) => {
    const own = ownBundles(await tx.project.findFirstOrThrow({ where: { id } }));
    const bundles = own.filter((bundle) => bundle.id !== name);
    if (bundles.length === own.length) throw invalid('name', 'The project has no such bundle.');
    return tx.project.update({ where: { id }, data: { bundles: bundles } });
  });
}
