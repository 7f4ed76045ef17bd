import { readJson, type Transaction } from '@offcut/db';
import { InputError } from '@offcut/model';
import { partition, sortBy } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import { lineCounts } from '../cutting/line-counts.ts';
import { followDrawing } from '../parts/follow-drawing.ts';
import { type ListedMaterials, listedMaterials } from '../parts/listed-materials.ts';
import { AS_DRAWN, planListing, relistedAway } from '../parts/listed-values.ts';
import { inNewOrder, type ListRow } from '../parts/match-lines.ts';
import { type OldPart, oldPartsOf, shapesOf } from '../parts/old-parts.ts';
import { MOST_PARTS } from '../parts/part-document.ts';
import { namesInUse } from '../parts/part-names.ts';
import { planParts, planSized, putAway, type Step } from '../parts/plan-parts.ts';
import { addParts, type NewPart, type PartWrite, writeParts } from '../parts/write-parts.ts';
import { shortHash } from '../short-hash.ts';
import type { FileChange, Filed } from './file-change.ts';
import { type Plan, recountsOf, rowsToShow } from './record-revision.ts';
import type { Change } from './stored-drawing.ts';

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

/** Another way to read a file is tried with its parts in view, so it starts a record only where it raises a question. */
export const isRecorded = ({ isRevised, row }: FileChange, { steps }: Plan): boolean =>
  Boolean(isRevised || row?.revision) ||
  steps.some(({ old, couldBe, write }) => couldBe || (old?.reshaped && write.shape));

/** A list's own rows may be thousands, so only its parts keep them. Those that it still has come first. */
const inListOrder = (olds: readonly OldPart[]): OldPart[] =>
  sortBy(olds, [({ origin }) => Number(Boolean(origin.away)), ({ origin }) => origin.row]).map(
    (old, row) => ({
      ...old,
      origin: { ...old.origin, row },
    }),
  );

/** A file's rows in the lists with their materials, and its parts with their places among those rows. */
async function linedUp(
  { kind, row, read, listed: asked, isNewlyListed }: FileChange,
  stored: readonly OldPart[],
  materials: ListedMaterials,
  begun: ReadonlySet<string>,
): Promise<{ listed: FileChange['listed']; own: readonly OldPart[] }> {
  if (!asked) return { listed: asked, own: stored };
  const isSized = kind === 'PARTS_LIST';
  const olds = isSized ? inListOrder(stored) : stored;
  const before = isSized
    ? olds.flatMap(({ origin }) => (!origin.away && origin.listing) || [])
    : ((row && readJson('Drawing.listed', row)) ?? AS_DRAWN);
  const listed = await materials.resolve(asked, before);
  if (!isNewlyListed && !isSized) return { listed, own: olds };
  function rowOf({ id, origin, materialId, customer, orderNumber }: OldPart): ListRow | undefined {
    const listing = before[origin.row] ?? origin.listing;
    return (
      listing && {
        ...materials.update(listing, materialId),
        ...(begun.has(id) && { cutFor: { materialId, customer, orderNumber } }),
        ...(isSized && { size: origin.traits.digest }),
      }
    );
  }
  const rows = isSized
    ? listed.map((each, at) => ({ ...each, size: read?.reading.parts[at].traits.digest }))
    : listed;
  return { listed, own: inNewOrder(olds, rowOf, rows, before.length) };
}

/** Writes the parts of all the files. Returns the plan of each that was read, and what its record needs. */
export async function saveParts(tx: Transaction, project: Rows['project'], files: readonly Filed[]) {
  const olds = await oldPartsOf(
    tx,
    files.flatMap(({ row }) => row?.id ?? []),
    { withRepeats: true },
  );
  const taken = await namesInUse(tx, project.id);
  const materials = await listedMaterials(tx, project.organizationId);
  const begun = new Set((await lineCounts(tx, project.id)).keys());
  const [plans, listings] = [new Map<Filed, Plan>(), new Map<Filed, FileChange['listed'] | undefined>()];
  const [writes, added]: [PartWrite[][], Map<Step, NewPart>] = [[], new Map()];
  const list = files.findLast(({ kind }) => kind === 'PARTS_LIST');
  const recounts: Change[][] = [];
  for (const file of files) {
    const { id: drawingId, name, kind, row, read } = file;
    const isSized = kind === 'PARTS_LIST';
    if (isSized && !file.listed) {
      plans.set(file, { steps: [], gone: [] });
      continue;
    }
    const [repeats, others] = partition(olds[drawingId] ?? [], ({ origin }) => Boolean(origin.isRepeat));
    const { listed, own } = await linedUp(file, others, materials, begun);
    if (!isSized) listings.set(file, listed);
    if (!read) {
      const listing = listed ? planListing(own, listed, taken) : [];
      writes.push(listing);
      recounts.push(recountsOf(own, listing, !list?.isRevised));
      continue;
    }
    const tooMany = new InputError(
      `${name} takes the project over ${MOST_PARTS.toLocaleString('en')} different parts. Split the order.`,
    );
    const { parts, preview } = read.reading;
    if (parts.length * (isSized ? 1 : (listed?.length ?? 1)) > MOST_PARTS) throw tooMany;
    const isUnitNew = row && readJson('Drawing.findings', row).unit !== preview?.unit;
    const request = { ...file, listed, file: name, isUnitNew, content: shortHash(read.bytes) };
    const plan = (isSized ? planSized : planParts)(parts, own, request, taken);
    const continued = plan.steps.flatMap(({ old, write }) => (old ? { ...write, id: old.id } : []));
    writes.push(
      awayWrites(request, own, plan),
      continued,
      followDrawing(repeats, plan.steps, request, taken),
    );
    if (taken.size > MOST_PARTS) throw tooMany;
    plans.set(file, plan);
    if (file.isNewlyListed && !isRecorded(file, plan))
      recounts.push(recountsOf(own, continued, !list?.isRevised));
    for (const step of plan.steps)
      if (!step.old && step.write.shape)
        added.set(step, { ...step.write, shape: step.write.shape, drawingId });
  }
  const shapes = await shapesOf(
    tx,
    [...plans].flatMap(([file, plan]) => (isRecorded(file, plan) ? rowsToShow(plan) : [])),
  );
  await writeParts(tx, project, writes.flat());
  const made = await addParts(tx, project, [...added.values()]);
  const ids = new Map([...added.keys()].map((step, at) => [step, made[at]]));
  return {
    ...{ plans, listings, shapes },
    idOf: (step: Step): string => step.old?.id ?? String(ids.get(step)),
    recountsBy: (file: Filed): Change[] => (file === list ? recounts.flat() : []),
  };
}
