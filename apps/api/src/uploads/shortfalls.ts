import { type Json, type OrganizationClient, readJson } from '@offcut/db';
import { OrderDrawings } from '@offcut/formats';
import { quote } from '@offcut/model';
import { someOf } from '@offcut/model/warnings';
import { partition, sumBy } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import { NO_LIST } from './follow-lists.ts';
import { isUnderWay } from './track-upload.ts';

/** Something that was ordered, and is not among the project's parts. */
export type Shortfall = NonNullable<Json<'JobInput.origins'>['project']>['shortfalls'][number] & {
  readonly drawingId?: string;
  readonly uploadId?: string;
};

function ofList(row: Rows['drawing']): Shortfall[] {
  const { id: drawingId, name: list } = row;
  const { missing = [], refusal } = readJson('Drawing.findings', row);
  if (missing.length > 0)
    return missing.map(({ name, quantity }) => ({
      ...{ kind: 'MISSING_DRAWING', name, quantity, drawingId, isCertain: true },
      message: `${list} asks for ${quantity} of ${quote(name)}, which has not been uploaded.`,
    }));
  // Release 0.1.0 kept only a sentence. That of a real list names a row or a drawing.
  const isCertain = refusal ? refusal.code !== NO_LIST : /, row \d|\.(dxf|svg)"/i.test(row.error ?? '');
  const message = isCertain
    ? `The parts list ${list} cannot be followed, so its quantities are not set.`
    : `${list} is not read as a parts list, and sets no quantities.`;
  return [{ kind: 'LIST_REFUSED', name: list, quantity: null, drawingId, isCertain, message }];
}

/** `lost` is how many copies an earlier reading gave. */
function ofDrawing(row: Rows['drawing'], lost: number): Shortfall[] {
  const { id: drawingId, name } = row;
  const listed = readJson('Drawing.listed', row);
  const quantity = Math.min(2e9, lost || (listed ? sumBy(listed, (listing) => listing.quantity) : 0));
  if (listed && quantity === 0) return [];
  const message = `${name} gives no parts${quantity > 0 ? `, and ${quantity} ${quantity > 1 ? 'are' : 'is'} ordered` : ''}.`;
  return [
    { kind: 'UNREADABLE', name, quantity: quantity || null, drawingId, isCertain: quantity > 0, message },
  ];
}

type Drawing = Pick<Rows['drawing'], 'name' | 'error' | 'createdAt' | 'updatedAt'>;

/** A CAD file that gave no parts is still awaited, though the project has it and it may have been mended since. */
function ofUpload(
  { id: uploadId, createdAt, ...upload }: Rows['upload'],
  drawings: readonly Drawing[],
): Shortfall[] {
  const named = (isOne: (row: Drawing) => boolean): Set<string> =>
    new Set(drawings.filter(isOne).map(({ name }) => name));
  const mended = named((row) => !row.error && row.createdAt > createdAt);
  const faulty = named((row) => Boolean(row.error) && row.updatedAt > createdAt);
  const awaited = upload.awaited.filter((name) => !mended.has(name));
  if (awaited.length === 0 && upload.awaited.length > 0) return [];
  const [unread, absent] = partition(awaited, (name) => faulty.has(name));
  const files = absent.length > 1 ? `${absent.length} files were` : 'a file was';
  const sentences = [
    absent.length > 0 && `In an upload, ${files} not added: ${someOf(absent, 5)}.`,
    unread.length > 0 && `No parts could be read from ${someOf(unread, 5)}.`,
  ];
  const message = sentences.filter(Boolean).join(' ') || 'An upload broke off, and its files were not added.';
  return [
    { kind: 'UPLOAD_BROKEN', name: awaited[0] ?? '', quantity: null, uploadId, isCertain: true, message },
  ];
}

export async function shortfallsOf(
  { db }: { readonly db: OrganizationClient },
  projectId: string,
): Promise<Shortfall[]> {
  const files = await db.drawing.findMany({
    where: { projectId, removedAt: null, error: { not: null } },
    orderBy: { id: 'asc' },
  });
  const hidden =
    files.length === 0
      ? []
      : await db.part.findMany({
          where: { drawingId: { in: files.map(({ id }) => id) }, removed: true },
          select: { id: true, drawingId: true, quantity: true, origin: true },
        });
  const lost = new Map<string | null, number>();
  for (const part of hidden)
    if (readJson('Part.origin', part).away?.wasRemoved === false)
      lost.set(part.drawingId, (lost.get(part.drawingId) ?? 0) + part.quantity);
  const uploads = await db.upload.findMany({ where: { projectId }, orderBy: { id: 'asc' } });
  const broken = uploads.filter((upload) => !isUnderWay(upload));
  const awaited = new Set(broken.flatMap((upload) => upload.awaited));
  const order = new OrderDrawings(false);
  const drawings =
    files.length + broken.length === 0
      ? []
      : await db.drawing.findMany({
          where: { projectId, kind: 'DRAWING', removedAt: null },
          select: { name: true, error: true, createdAt: true, updatedAt: true },
        });
  for (const row of drawings) if (!row.error) order.add(row);
  // A faulty DWG is named once, and not at all when its part has come as a DXF.
  const isNews = ({ name, isCertain }: Shortfall): boolean =>
    isCertain || !(awaited.has(name) || order.twinOf({ name }));
  return [
    ...broken.flatMap((upload) => ofUpload(upload, drawings)),
    ...files.flatMap((row) =>
      row.kind === 'PARTS_LIST' ? ofList(row) : ofDrawing(row, lost.get(row.id) ?? 0).filter(isNews),
    ),
  ];
}
