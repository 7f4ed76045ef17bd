import { type DrawingKind, readJson, type Transaction } from '@offcut/db';
import { InputError, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { chunk, uniq } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import { oneLine } from '../input/checks.ts';
import { AS_DRAWN, inNewOrder, planListing, relistedAway } from '../parts/listed-values.ts';
import { type OldPart, oldPartsOf, shapesOf } from '../parts/old-parts.ts';
import { MOST_PARTS } from '../parts/part-document.ts';
import { planParts, putAway, type Request, type Step } from '../parts/plan-parts.ts';
import { addParts, type NewPart, namesInUse, type PartWrite, writeParts } from '../parts/write-parts.ts';
import { shortHash } from '../short-hash.ts';
import { adoptJobSettings } from './adopt-job-settings.ts';
import type { Reading } from './read-files.task.ts';
import { READER_VERSION } from './reader-version.ts';
import { isQuestion, type Plan, recountsOf, revisionOf, rowsToShow } from './record-revision.ts';
import type { Change, Findings, ReadOptions, Revision } from './stored-drawing.ts';
import { type DrawingWrite, writeDrawings } from './write-drawings.ts';

/** What is to become of one file. A project has one of each name. */
export interface FileChange extends Pick<Request, 'listed' | 'isNewlyListed' | 'isRevised' | 'continued'> {
  readonly name: string;
  readonly kind: DrawingKind;
  readonly row?: Rows['drawing'];
  readonly options?: ReadOptions;
  /** Absent if only a list has something new to say of it. */
  readonly read?: { readonly bytes: Uint8Array; readonly reading: Reading };
  /** For the record of its revision. */
  readonly notes?: readonly Warning[];
}

type Filed = FileChange & { readonly id: string };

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

function awayWrites(
  { isNewlyListed, listed }: FileChange,
  olds: readonly OldPart[],
  { steps, gone }: Plan,
): PartWrite[] {
  if (!isNewlyListed || !listed) return gone.map(putAway);
  const kept = new Set(steps.map(({ old }) => old));
  const away = olds.filter((old) => !kept.has(old));
  return away.map((old) =>
    relistedAway({ ...old, origin: { away: { wasRemoved: old.removed }, ...old.origin } }, listed),
  );
}

/** Writes the parts of all the files. Returns the plan of each that was read, and what its record needs. */
async function saveParts(tx: Transaction, project: Rows['project'], files: readonly Filed[]) {
  const olds = await oldPartsOf(
    tx,
    files.flatMap(({ row }) => row?.id ?? []),
  );
  const taken = await namesInUse(tx, project.id);
  const plans = new Map<Filed, Plan>();
  const [writes, added]: [PartWrite[][], NewPart[]] = [[], []];
  const list = files.findLast(({ kind }) => kind === 'PARTS_LIST');
  const recounts: Change[][] = [];
  for (const file of files) {
    const { id: drawingId, name, row, read, listed } = file;
    const before = (row && readJson('Drawing.listed', row)) ?? AS_DRAWN;
    const own =
      file.isNewlyListed && listed
        ? inNewOrder(olds[drawingId] ?? [], before, listed)
        : (olds[drawingId] ?? []);
    if (!read) {
      const listing = listed ? planListing(own, listed, taken) : [];
      writes.push(listing);
      recounts.push(recountsOf(own, listing, !list?.isRevised));
      continue;
    }
    const tooMany = new InputError(
      `${name} takes the project over ${MOST_PARTS} different parts. Split the order.`,
    );
    if (read.reading.parts.length * (listed?.length ?? 1) > MOST_PARTS) throw tooMany;
    const isUnitNew = row && readJson('Drawing.findings', row).unit !== read.reading.preview?.unit;
    const plan = planParts(
      read.reading.parts,
      own,
      { ...file, file: name, isUnitNew, content: shortHash(read.bytes) },
      taken,
    );
    if (taken.size > MOST_PARTS) throw tooMany;
    plans.set(file, plan);
    const continued = plan.steps.flatMap(({ old, write }) => (old ? { ...write, id: old.id } : []));
    writes.push(awayWrites(file, own, plan), continued);
    if (file.isNewlyListed && !isRecorded(file, plan))
      recounts.push(recountsOf(own, continued, !list?.isRevised));
    for (const { old, write } of plan.steps)
      if (!old && write.shape) added.push({ ...write, shape: write.shape, drawingId });
  }
  const shapes = await shapesOf(
    tx,
    [...plans].flatMap(([file, plan]) => (isRecorded(file, plan) ? rowsToShow(plan) : [])),
  );
  await writeParts(tx, project, writes.flat());
  const ids = await addParts(tx, project, added);
  const idOf = ({ old, write }: Step): string => old?.id ?? String(ids.get(write.name));
  return {
    plans,
    shapes,
    idOf,
    recountsBy: (file: Filed): Change[] => (file === list ? recounts.flat() : []),
  };
}

/** Another way to read a file is tried with its parts in view, so it starts a record only where it raises a question. */
const isRecorded = ({ isRevised, row }: FileChange, { steps }: Plan): boolean =>
  Boolean(isRevised || row?.revision) ||
  steps.some(({ old, couldBe, write }) => couldBe || (old?.reshaped && write.shape));

/** The record that a new one builds on: not one of a revision that was read well, asks nothing, and is now replaced. */
function recordToKeep({ isRevised, row }: FileChange): Revision | null {
  const earlier = row ? readJson('Drawing.revision', row) : null;
  return !isRevised || row?.error || earlier?.changes.some(isQuestion) ? earlier : null;
}

function findingsOf({ preview, format, refusal, missing, applied }: Reading): Findings {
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
  const { plans, shapes, idOf, recountsBy } = await saveParts(tx, project, files);
  const writes: DrawingWrite[] = [];
  for (const file of files) {
    const { id, name, kind, options, listed, read } = file;
    const plan = plans.get(file);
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
    const earlier = recordToKeep(file);
    const notes = file.notes ?? earlier?.warnings ?? [];
    const recounts = recountsBy(file);
    const isReread = kind === 'DRAWING' && !file.isRevised && !file.isNewlyListed;
    writes.push({
      ...{ id, kind, options, listed, size: read.bytes.length },
      ...(!isKept && { readerVersion: READER_VERSION, offer: null }),
      error: refusal ? oneLine(refusal.message) : null,
      warnings: [...read.reading.warnings, ...gone, ...(adopted?.warnings ?? [])],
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
