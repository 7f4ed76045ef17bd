import { readJson, type Transaction } from '@offcut/db';
import type { SortedFile } from '@offcut/formats';
import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { partition } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { changeFiles } from '../drawings/change-files.ts';
import { bytesOf, requestsOf } from '../drawings/drawing-file.ts';
import type { FileChange } from '../drawings/file-change.ts';
import { readAsBefore } from '../drawings/read-as-before.ts';
import { readRevision } from '../drawings/read-revision.ts';
import { fewAtOnce, readSource } from '../drawings/read-source.ts';
import { isQuestion } from '../drawings/record-revision.ts';
import { saveFiles } from '../drawings/save-files.ts';
import type { Listing } from '../drawings/stored-drawing.ts';
import { errorOf } from '../drawings/stored-warnings.ts';
import type { NamedFile } from '../http/receive-files.ts';
import { LEFT_OUT } from '../lists/share-drawing.ts';
import { firstOptions } from '../reading-rules/reading-rules.ts';
import { followLists } from './follow-lists.ts';
import { type Judged, passOver, twinsOf } from './pass-over.ts';
import { notePassedOver } from './passed-over.ts';
import { type Answers, type Placing, placeFiles, type Question } from './place-files.ts';
import { relisted } from './relist.ts';
import { unpackAll } from './unpack-all.ts';

/** What became of one file. Without an id it was not kept. */
export interface Outcome {
  readonly name: string;
  readonly drawingId: string | null;
  readonly replaced: boolean;
  readonly error: string | null;
  /** Its path in the project, where that is another. */
  readonly keptAs?: string;
  /** The drawing's `revision` asks something. */
  readonly hasQuestions?: boolean;
  /** It was not kept, and is in the project's `passedOver`. */
  readonly isPassedOver?: boolean;
}

export interface Terms {
  /** The upload that these files are a part of. */
  readonly upload?: Pick<Rows['upload'], 'names' | 'createdAt'>;
  readonly answers?: Answers;
  /** Where there are questions, return them and save nothing. */
  readonly asks?: boolean;
  /** Is called in the transaction that saves the files, with those that were refused or left out. */
  onSave?(tx: Transaction, refused: readonly SortedFile[]): Promise<void>;
}

type Arrival = NamedFile &
  Pick<FileChange, 'kind'> & { readonly notes: readonly Warning[]; readonly isOwnLayout?: boolean };
type Known = ReadonlyMap<string, Rows['drawing']>;

const KINDS = { drawing: 'DRAWING', list: 'PARTS_LIST', job: 'JOB' } as const;

async function readArrival(
  tenant: Tenant,
  arrival: Arrival,
  row?: Rows['drawing'],
  listed?: readonly Listing[],
): Promise<FileChange> {
  const { name, bytes, kind } = arrival;
  const source = {
    name,
    bytes,
    kind,
    ...(row ? requestsOf(row) : { options: await firstOptions(tenant, kind), listed: null }),
    ...(listed && { listed }),
  };
  const change = { ...source, row, isNewlyListed: Boolean(listed) };
  if (!row) {
    const reading = await readSource(tenant, source);
    return {
      ...change,
      read: { bytes, reading: { ...reading, warnings: [...reading.warnings, ...arrival.notes] } },
    };
  }
  if (Buffer.compare(bytes, await bytesOf(tenant, row.id)) === 0) {
    // From another folder it may have been meant as a second order, so what it does to the quantities is shown.
    const record = arrival.notes.length > 0 && listed && { isRevised: true, notes: arrival.notes };
    // A file that gave nothing is sent again to be tried again.
    const reading = await (row.error ? readSource(tenant, source) : readAsBefore(tenant, row, source));
    return { ...change, ...record, read: { bytes, reading } };
  }
  const { reading, options, notes } = await readRevision(tenant, row, source);
  return {
    ...change,
    options,
    isRevised: true,
    read: { bytes, reading },
    notes: [...arrival.notes, ...notes],
  };
}

/** `earlier` are the drawings that the same upload has added already, and `superseded` those now cut from another file. */
async function planChanges(
  tenant: Tenant,
  known: Known,
  arrivals: readonly Arrival[],
  earlier: readonly string[],
  superseded: readonly Rows['drawing'][],
): Promise<FileChange[]> {
  const drawings = (all: Iterable<Pick<Arrival, 'name' | 'kind'>>): string[] =>
    [...all].flatMap(({ name, kind }) => (kind === 'DRAWING' ? name : []));
  const added = drawings(arrivals).filter((name) => !known.has(name));
  const sentLists = arrivals.flatMap(({ kind, name, bytes }) => {
    const row = known.get(name);
    return kind === 'PARTS_LIST' ? { name, bytes, options: row && readJson('Drawing.options', row) } : [];
  });
  const { lists, listings } = await followLists(tenant, sentLists, {
    known,
    paths: [...new Set([...drawings(known.values()), ...drawings(arrivals)])],
    added: [...(sentLists.length > 0 ? earlier : []), ...added],
  });

  for (const { name } of superseded) if (!listings.has(name)) listings.set(name, LEFT_OUT);

  const isStray = ({ name, isOwnLayout }: Arrival): boolean =>
    Boolean(isOwnLayout) && !known.has(name) && !listings.has(name);
  const reads = arrivals
    .filter(({ kind }) => kind !== 'PARTS_LIST')
    .map((arrival) => () => {
      if (!isStray(arrival))
        return readArrival(tenant, arrival, known.get(arrival.name), listings.get(arrival.name));
      const notes = [warning('own-layout', { kind: 'quantity-zero', file: arrival.name })];
      return readArrival(tenant, { ...arrival, notes }, undefined, LEFT_OUT);
    });
  const sent = new Set(arrivals.map(({ name }) => name));
  const others = [...listings.keys()].flatMap((name) => (!sent.has(name) && known.get(name)) || []);
  return [...(await fewAtOnce([...reads, ...(await relisted(tenant, others, listings))])), ...lists];
}

function outcomeOf(
  { name, refusal, isPassedOver }: Judged,
  row: Rows['drawing'] | undefined,
  known: Known,
): Outcome {
  if (!row)
    return {
      name,
      drawingId: null,
      replaced: false,
      error: refusal ?? null,
      ...(isPassedOver && { isPassedOver }),
    };
  return {
    ...{ name, drawingId: row.id, replaced: known.has(row.name), error: errorOf(row) },
    ...(row.name !== name && { keptAs: row.name }),
    ...(readJson('Drawing.revision', row)?.changes.some(isQuestion) && { hasQuestions: true }),
  };
}

/** Adds uploaded files to a project, all in one transaction. A faulty one does not hold up the others. */
export async function addFiles(
  tenant: Tenant,
  projectId: string,
  files: readonly NamedFile[],
  { upload, answers = new Map(), asks, onSave }: Terms = {},
): Promise<{ files: Outcome[]; questions?: readonly Question[] }> {
  const sorted = await unpackAll(tenant, files);
  const sentNames = new Set(files.map(({ name }) => name));
  const announced = (upload?.names ?? []).filter((name) => !sentNames.has(name));
  const namesOf = (some: readonly SortedFile[]): Set<string> =>
    new Set([...some.flatMap(({ kind, name }) => (kind ? name : [])), ...announced]);

  return changeFiles(tenant, projectId, async (rows) => {
    const known = new Map(rows.map((row) => [row.name, row]));
    const isOfUpload = ({ createdAt }: Rows['drawing']): boolean =>
      Boolean(upload && createdAt > upload.createdAt);
    const place = (names: ReadonlySet<string>): Placing =>
      placeFiles(
        rows.flatMap((row) => (isOfUpload(row) && !names.has(row.name) ? [] : row.name)),
        { names: [...names], answers, isUnpacked: (name) => !sentNames.has(name) },
      );
    const company = { rows, announced, isOfUpload, keptAs: place(namesOf(sorted)).keptAs };
    const unpacked = await passOver(tenant, sorted, company);
    const [usable, names] = [unpacked.filter(({ kind }) => kind), namesOf(unpacked)];
    const { keptAs, questions, beside } = place(names);
    if (asks && questions.length > 0) return async () => ({ files: [], questions });

    const namesakes = new Map(beside.map(({ name, candidates }) => [name, [...candidates]]));
    const fresh = usable.flatMap(({ name, kind, isOwnLayout }) =>
      kind === 'drawing' && !isOwnLayout ? keptAs(name) : [],
    );
    const twins = twinsOf(
      fresh.filter((name) => !known.has(name)),
      rows,
    );
    // An archive's contents are not announced, so a part's source may have come before its cut file.
    const isSuperseded = (row: Rows['drawing']): boolean => isOfUpload(row) && !row.listed;
    const arrivals = usable.map(({ name: sent, bytes, kind = 'drawing', isOwnLayout }): Arrival => {
      const file = keptAs(sent);
      const [gone, both] = partition(twins.get(file) ?? [], isSuperseded).map((some) =>
        some.map(({ name }) => name),
      );
      const paths = [...(namesakes.get(sent) ?? []), ...both];
      const notes = [
        ...(paths.length > 0 ? [warning('possible-revision', { file, paths })] : []),
        ...(gone.length > 0 ? [warning('twin-replaced', { file, paths: gone })] : []),
        ...(known.has(file) && file !== sent ? [warning('revision-elsewhere', { file, sent })] : []),
      ];
      // By itself, a layout is sent to be nested again. In a folder, it has only been saved there.
      return {
        name: file,
        bytes,
        kind: KINDS[kind],
        notes,
        isOwnLayout: isOwnLayout && sent.includes('/') && names.size > 1,
      };
    });
    const earlier = rows.flatMap((row) =>
      isOfUpload(row) && row.kind === 'DRAWING' && !row.listed ? row.name : [],
    );
    const changes = await planChanges(
      tenant,
      known,
      arrivals,
      earlier,
      [...twins.values()].flat().filter(isSuperseded),
    );

    return async (tx, project) => {
      const ids = await saveFiles(tx, project, changes);
      await notePassedOver(tx, project, unpacked);
      const saved = await tx.drawing.findMany({
        where: { id: { in: arrivals.map(({ name }) => String(ids.get(name))) } },
      });
      const byName = new Map(saved.map((row) => [row.name, row]));
      const outcomes = unpacked.map((file) =>
        outcomeOf(file, file.kind && byName.get(keptAs(file.name)), known),
      );
      await onSave?.(
        tx,
        unpacked.filter((_, index) => outcomes[index].error !== null),
      );
      return { files: outcomes };
    };
  });
}
