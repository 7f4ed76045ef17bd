import type { PreviewLayer } from '@offcut/formats';
import { stored } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

export async function bytesOf({ db }: Tenant, drawingId: string): Promise<Uint8Array> {
  return (await db.drawingFile.findFirstOrThrow({ where: { drawingId }, select: { bytes: true } })).bytes;
}

export async function previewOf(
  { load, db }: Tenant,
  drawingId: string,
): Promise<readonly PreviewLayer[] | null> {
  const [file] = await load.grouped('preview', 'drawingId', drawingId, (ids) =>
    db.drawingFile.findMany({
      where: { drawingId: { in: ids } },
      select: { drawingId: true, preview: true },
    }),
  );
  return file ? stored(file.preview) : null;
}
