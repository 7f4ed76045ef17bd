import { readJson, type Transaction } from '@offcut/db';
import { warning } from '@offcut/model/warnings';
import { chunk, uniq } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import { oneLine } from '../input/checks.ts';
import { listedSizeWarnings } from '../lists/listed-sizes.ts';
import { adoptJobSettings } from './adopt-job-settings.ts';
import type { FileChange, Filed } from './file-change.ts';
import type { Reading } from './read-files.task.ts';
import { READER_VERSION } from './reader-version.ts';
import { isQuestion, revisionOf } from './record-revision.ts';
import { isRecorded, saveParts } from './save-parts.ts';
import type { Findings, Revision } from './stored-drawing.ts';
import { type DrawingWrite, writeDrawings } from './write-drawings.ts';

/** Bounds the size of one statement. */
const FILES_AT_ONCE = 50;

async function withRows(
  tx: Transaction,
  { id: projectId, organizationId }: Rows['project'],
  files: readonly FileChange[],
): Promise<Filed[]> {
  const data = files.flatMap(({ row, name, kind }) =>
    row ? [] : { organizationId, projectId, name, kind, size: 0 },
  );
  const created = await tx.drawing.createManyAndReturn({ data, select: { id: true, name: true } });
  const ids = new Map(created.map(({ id, name }) => [name, id]));
  return files.map((file) => ({ ...file, id: file.row?.id ?? String(ids.get(file.name)) }));
}

async function saveContents(tx: Transaction, organizationId: string, files: readonly Filed[]): Promise<void> {
  const contents = files.flatMap(({ id, read }) =>
    read
      ? {
          organizationId,
          drawingId: id,
          bytes: new Uint8Array(read.bytes),
          preview: read.reading.preview?.layers,
        }
      : [],
  );
  await tx.drawingFile.deleteMany({
    where: { drawingId: { in: contents.map(({ drawingId }) => drawingId) } },
  });
  for (const data of chunk(contents, FILES_AT_ONCE)) await tx.drawingFile.createMany({ data });
}

/** The record that a new one builds on: not one of a revision that was read well, asks nothing, and is now replaced. */
function recordToKeep({ isRevised, row }: FileChange): Revision | null {
  const earlier = row ? readJson('Drawing.revision', row) : null;
  return !isRevised || row?.error || earlier?.changes.some(isQuestion) ? earlier : null;
}

function findingsOf({ preview, format, refusal, missing, applied, unknownColumns }: Reading): Findings {
  return {
    unit: preview?.unit,
    unitBasis: preview?.unitBasis,
    layers: preview?.layers.map(({ lines: _, texts: __, uses, ...layer }) => ({
      ...layer,
      uses: uses && uniq(uses),
    })),
    pens: preview?.pens,
    format,
    refusal,
    missing,
    applied,
    unknownColumns,
  };
}

/** Saves files with their parts. One that is refused is kept, with the reason. Returns the ids by the names. */
export async function saveFiles(
  tx: Transaction,
  project: Rows['project'],
  changes: readonly FileChange[],
): Promise<Map<string, string>> {
  const files = await withRows(tx, project, changes);
  await saveContents(tx, project.organizationId, files);
  const { plans, listings, shapes, idOf, recountsBy } = await saveParts(tx, project, files);
  const writes: DrawingWrite[] = [];
  for (const file of files) {
    const { id, name, kind, options, read } = file;
    const [plan, listed] = [plans.get(file), listings.get(file)];
    if (!read || !plan) {
      writes.push({ id, listed });
      continue;
    }
    const { refusal, settings, isKept } = read.reading;
    const rowIds = new Map(plan.steps.map((step) => [step.part.id, idOf(step)]));
    const adopted =
      settings && !file.continued ? await adoptJobSettings(tx, project, name, settings, rowIds) : undefined;
    const missed = plan.gone.flatMap((old) => (old.removed || refusal ? [] : old.name));
    const gone = missed.length > 0 ? [warning('part-gone', { file: name, parts: missed })] : [];
    const ofSizes = await listedSizeWarnings(tx, project.id, file);
    const earlier = recordToKeep(file);
    const notes = file.notes ?? earlier?.warnings ?? [];
    const recounts = recountsBy(file);
    const isReread = kind === 'DRAWING' && !file.isRevised && !file.isNewlyListed;
    writes.push({
      ...{ id, kind, options, listed, size: read.bytes.length },
      ...(!isKept && { readerVersion: READER_VERSION, offer: null }),
      error: refusal ? oneLine(refusal.message) : null,
      warnings: [...read.reading.warnings, ...ofSizes, ...gone, ...(adopted?.warnings ?? [])],
      findings: settings ? adopted && { bundles: adopted.bundles } : findingsOf(read.reading),
      revision:
        isRecorded(file, plan) || recounts.length > 0
          ? revisionOf(plan, { shapes, idOf, notes, earlier, recounts, isReread })
          : undefined,
    });
  }
  await writeDrawings(tx, project, writes);
  return new Map(files.map(({ id, name }) => [name, id]));
}
