import type { Transaction } from '@offcut/db';
import { sizeWarnings } from '@offcut/formats';
import type { Warning } from '@offcut/model';
import { uniq, uniqBy } from 'es-toolkit';
import type { FileChange } from '../drawings/file-change.ts';
import { oldPartsOf } from '../parts/old-parts.ts';

/** The rows of a list whose drawings are another size than they say. The drawings' parts must have been saved. */
export async function listedSizeWarnings(
  tx: Transaction,
  projectId: string,
  { name, sizeChecks }: FileChange,
): Promise<Warning[]> {
  if (!sizeChecks) return [];
  const drawings = await tx.drawing.findMany({
    where: { projectId, name: { in: uniq(sizeChecks.map(({ path }) => path)) } },
    select: { id: true, name: true },
  });
  const ids = new Map(drawings.map((drawing) => [drawing.name, drawing.id]));
  const parts = await oldPartsOf(tx, [...ids.values()]);
  return sizeChecks.flatMap((check) => {
    const present = (parts[ids.get(check.path) ?? ''] ?? []).flatMap(({ origin }) =>
      origin.away ? [] : origin.traits,
    );
    const [shape, other] = uniqBy(present, ({ digest }) => digest);
    return shape && !other ? sizeWarnings(name, check, [shape.length, shape.width]) : [];
  });
}
