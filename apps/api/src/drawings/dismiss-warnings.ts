import { readJson } from '@offcut/db';
import { gone } from '../access/loaders.ts';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { invalid } from '../input/checks.ts';
import { changeProject } from '../projects/change-project.ts';
import { keyOfWarning, warningsOf } from './stored-warnings.ts';
import { writeDrawings } from './write-drawings.ts';

/** Keys outlast their warnings, so that trying a setting and taking it back brings none up again. */
const KEYS_KEPT = 500;

export function dismissWarnings(
  tenant: Tenant,
  { id, projectId }: Rows['drawing'],
  keys: readonly string[],
  isDismissed: boolean,
): Promise<Rows['drawing']> {
  return changeProject(tenant, projectId, async (tx, project) => {
    const row = (await tx.drawing.findFirst({ where: { id, removedAt: null } })) ?? gone();
    const [present, named] = [new Set(warningsOf(row).map(keyOfWarning)), new Set(keys)];
    if (isDismissed && keys.some((key) => !present.has(key)))
      throw invalid('keys', `${row.name} no longer has that warning. Look at the file anew.`);
    const others = readJson('Drawing.dismissed', row).filter((key) => !named.has(key));
    const dismissed = [...others, ...(isDismissed ? named : [])].slice(-KEYS_KEPT);
    await writeDrawings(tx, project, [{ id, dismissed }]);
    return tx.drawing.findFirstOrThrow({ where: { id } });
  });
}
