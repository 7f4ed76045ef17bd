import { type Json, readJson, type Transaction } from '@offcut/db';
import { groupBy } from 'es-toolkit';
import { type Traits, traitsOf } from './traits.ts';
import type { Origin, Values } from './write-parts.ts';

/** A row of a drawing's. */
export interface OldPart extends Values {
  readonly id: string;
  readonly origin: Origin & { readonly traits: Traits };
  readonly reshaped: boolean;
  readonly removed: boolean;
}

export async function shapesOf(
  tx: Pick<Transaction, 'part'>,
  ids: readonly string[],
): Promise<Map<string, Json<'Part.shape'>>> {
  const rows =
    ids.length > 0
      ? await tx.part.findMany({ where: { id: { in: [...ids] } }, select: { id: true, shape: true } })
      : [];
  return new Map(rows.map((row) => [row.id, readJson('Part.shape', row)]));
}

/** The rows of these drawings, deleted ones too, by the drawings' ids. Repeats are left out unless asked for. */
export async function oldPartsOf(
  tx: Pick<Transaction, 'part'>,
  drawingIds: readonly string[],
  { withRepeats = false } = {},
): Promise<Partial<Record<string, OldPart[]>>> {
  const rows = await tx.part.findMany({
    where: { drawingId: { in: [...drawingIds] } },
    omit: { shape: true, createdAt: true, updatedAt: true, organizationId: true, projectId: true },
    orderBy: [{ removed: 'asc' }, { id: 'asc' }],
  });
  const read = rows.map((row) => ({
    ...row,
    rotations: readJson('Part.rotations', row),
    origin: readJson('Part.origin', row),
  }));
  // Release 0.1.0 kept no traits. Where a shape was edited since, its file's is unknown, and the edit stands in for it.
  const shapes = await shapesOf(
    tx,
    read.flatMap(({ id, origin }) => (origin.traits ? [] : id)),
  );
  const olds = read.flatMap((row) => {
    const shape = shapes.get(row.id);
    const traits = shape ? traitsOf(shape) : row.origin.traits;
    return traits && (withRepeats || !row.origin.isRepeat)
      ? { ...row, origin: { ...row.origin, traits } }
      : [];
  });
  return groupBy(olds, ({ drawingId }) => drawingId ?? '');
}
