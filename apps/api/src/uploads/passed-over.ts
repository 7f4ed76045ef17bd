// A PDF that was taken for paperwork is not kept, but the project remembers its name, since it may have been a part.
import type { Transaction } from '@offcut/db';
import { stemOf } from '@offcut/formats';
import { uniqBy } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { changeProject } from '../projects/change-project.ts';
import type { Judged } from './pass-over.ts';

const MOST_NAMES = 1000;

/** Adds those of an upload's files, and drops those for which a drawing of the same name has come. */
export async function notePassedOver(
  tx: Transaction,
  { id, passedOver: known }: Rows['project'],
  files: readonly Judged[],
): Promise<void> {
  const come = new Set(files.flatMap(({ kind, name }) => (kind === 'drawing' ? stemOf(name) : [])));
  const all = [...known, ...files.flatMap(({ isPassedOver, name }) => (isPassedOver ? name : []))];
  if (all.length === 0) return;
  const passedOver = uniqBy(all, stemOf).filter((name) => !come.has(stemOf(name)));
  await tx.project.update({ where: { id }, data: { passedOver: passedOver.slice(-MOST_NAMES) } });
}

export function dismissPassedOver(
  tenant: Tenant,
  id: string,
  names: readonly string[],
): Promise<Rows['project']> {
  const dismissed = new Set(names);
  return changeProject(tenant, id, (tx, { passedOver }) =>
    tx.project.update({
      where: { id },
      data: { passedOver: passedOver.filter((name) => !dismissed.has(name)) },
    }),
  );
}
