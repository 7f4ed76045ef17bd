import { readJson, type Transaction } from '@offcut/db';
import { quote } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { invalid, oneLine } from '../input/checks.ts';
import { checkPartCount } from '../parts/part-input.ts';
import { NAMING, namesInUse } from '../parts/part-names.ts';
import { writeParts } from '../parts/write-parts.ts';
import { changeProject } from '../projects/change-project.ts';
import { writeDrawings } from './write-drawings.ts';

async function partsOf(tx: Transaction, drawingId: string) {
  const rows = await tx.part.findMany({
    where: { drawingId },
    select: { id: true, ...NAMING, removed: true, origin: true },
  });
  return rows.map((row) => ({ ...row, origin: readJson('Part.origin', row) }));
}

export function deleteDrawing(tenant: Tenant, { id, name, projectId }: Rows['drawing']): Promise<string> {
  return changeProject(tenant, projectId, async (tx, project) => {
    const parts = (await partsOf(tx, id)).flatMap(({ id: partId, origin, removed }) =>
      origin.away
        ? []
        : { id: partId, removed: true, origin: { ...origin, away: { wasRemoved: removed, withFile: true } } },
    );
    await writeParts(tx, project, parts);
    await writeDrawings(tx, project, [{ id, removedAt: new Date() }]);
    await tenant.audit('drawing.delete', id, { name }, tx);
    return id;
  });
}

/** Brings back a deleted file with the parts that went with it. */
export function restoreDrawing(
  tenant: Tenant,
  projectId: string,
  drawingId: string,
): Promise<Rows['drawing']> {
  return changeProject(tenant, projectId, async (tx, project) => {
    const row = await tx.drawing.findFirst({ where: { id: oneLine(drawingId), projectId } });
    if (!row)
      throw new Refusal('NOT_FOUND', 'The project has no such file any more. Upload it again.', 'drawingId');
    const { id, name, removedAt } = row;
    if (!removedAt) return row;
    if ((await tx.drawing.count({ where: { projectId, name, removedAt: null } })) > 0)
      throw invalid('drawingId', `${quote(name)} has been uploaded again. Delete that file first.`);
    const taken = await namesInUse(tx, projectId);
    const parts = (await partsOf(tx, id)).flatMap(({ origin: { away, ...origin }, ...part }) =>
      away?.withFile
        ? {
            id: part.id,
            name: away.wasRemoved ? part.name : taken.claim(part),
            origin,
            removed: away.wasRemoved,
          }
        : [],
    );
    checkPartCount(taken.size);
    await writeParts(tx, project, parts);
    await writeDrawings(tx, project, [{ id, removedAt: null }]);
    await tenant.audit('drawing.restore', id, { name }, tx);
    return tx.drawing.findFirstOrThrow({ where: { id } });
  });
}
