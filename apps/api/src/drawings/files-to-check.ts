import type { Json, Transaction } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { problemsOf } from './stored-warnings.ts';

export type FileToCheck = NonNullable<
  NonNullable<Json<'JobInput.origins'>['project']>['filesToCheck']
>[number];

/** The drawings of these parts that may not have been read as they were meant. */
export async function filesToCheck(
  tx: Transaction,
  projectId: string,
  parts: readonly Rows['part'][],
): Promise<FileToCheck[]> {
  const cut = new Set(parts.map(({ drawingId }) => drawingId));
  const rows = await tx.drawing.findMany({
    where: { projectId, removedAt: null, NOT: { warnings: { equals: [] } } },
    select: { id: true, name: true, warnings: true, dismissed: true, findings: true, options: true },
    orderBy: { id: 'asc' },
  });
  return rows.flatMap((row) => {
    const codes = problemsOf(row).map(({ code }) => code);
    return cut.has(row.id) && codes.length > 0 ? { name: row.name, codes: [...new Set(codes)] } : [];
  });
}
