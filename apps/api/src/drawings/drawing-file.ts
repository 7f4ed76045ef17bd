import { type Json, readJson } from '@offcut/db';
import type { Tenant } from '../access/tenant.ts';

export async function bytesOf({ db }: Tenant, drawingId: string): Promise<Uint8Array> {
  return (await db.drawingFile.findFirstOrThrow({ where: { drawingId }, select: { bytes: true } })).bytes;
}

export async function previewOf(
  { load, db }: Tenant,
  drawingId: string,
): Promise<Json<'DrawingFile.preview'>> {
  const [file] = await load.grouped('preview', 'drawingId', drawingId, (ids) =>
    db.drawingFile.findMany({
      where: { drawingId: { in: ids } },
      select: { drawingId: true, preview: true },
    }),
  );
  return file ? readJson('DrawingFile.preview', file) : null;
}
