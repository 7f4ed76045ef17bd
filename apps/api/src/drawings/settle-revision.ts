import { Prisma, readJson } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { uniqBy } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { invalid, type Optional } from '../input/checks.ts';
import { oldPartsOf } from '../parts/old-parts.ts';
import { placeOf } from '../parts/plan-parts.ts';
import { type PartWrite, writeParts } from '../parts/write-parts.ts';
import { changeFiles } from './change-files.ts';
import { sourceOf } from './drawing-file.ts';
import type { FileChange } from './file-change.ts';
import { readAsBefore } from './read-as-before.ts';
import { fewAtOnce } from './read-source.ts';
import { saveFiles } from './save-files.ts';
import type { Change } from './stored-drawing.ts';
import { writeDrawings } from './write-drawings.ts';

type Answer = { readonly partId: string } & Optional<{
  earlierPartId: string;
  isNew: boolean;
  keepHandShape: boolean;
}>;

function checkAnswers(changes: readonly Change[], answers: readonly Answer[]): void {
  for (const { partId, earlierPartId, isNew, keepHandShape } of answers) {
    const { after, couldBe = [], handShape } = changes.find((change) => change.partId === partId) ?? {};
    if (!after) throw new Refusal('NOT_FOUND', 'The revision has no such part.', 'answers');
    if (earlierPartId ? isNew || !couldBe.includes(earlierPartId) : keepHandShape && (isNew || !handShape))
      throw invalid('answers', "Give each part one of the answers that the revision's changes offer.");
  }
  const claimed = answers.flatMap(({ earlierPartId }) => earlierPartId ?? []);
  if (new Set(claimed).size < claimed.length)
    throw invalid('answers', 'Two parts cannot both be the same earlier one. Change one answer.');
}

/** The file read again, with its parts given to the rows that the answers name. Nothing if that is how they are. */
async function rematched(
  tenant: Tenant,
  row: Rows['drawing'],
  answers: readonly Answer[],
): Promise<FileChange[]> {
  const moves = answers.filter(
    ({ partId, earlierPartId, isNew }) => isNew || (earlierPartId ?? partId) !== partId,
  );
  if (moves.length === 0) return [];
  const moved = new Map(moves.map(({ partId, earlierPartId }) => [partId, earlierPartId]));
  const claimed = new Set(moved.values());
  const continued = new Map<string, string>();
  for (const { id, origin } of (await oldPartsOf(tenant.db, [row.id]))[row.id] ?? []) {
    const earlier = moved.has(id) ? moved.get(id) : !claimed.has(id) && id;
    if (earlier && !origin.away) continued.set(placeOf(origin), earlier);
  }
  const source = await sourceOf(tenant, row);
  return [
    {
      ...source,
      row,
      continued,
      isRevised: true,
      read: { bytes: source.bytes, reading: await readAsBefore(tenant, row, source) },
    },
  ];
}

type Settling = Optional<{ at: Date; answers: readonly Answer[] }> & { readonly drawingId: string };

async function plan(
  tenant: Tenant,
  row: Rows['drawing'] | undefined,
  { at, answers }: Settling,
): Promise<{ files: FileChange[]; shapes: PartWrite[] }> {
  if (!row)
    throw new Refusal('NOT_FOUND', 'There is no such drawing. It may have been deleted.', 'revisions');
  const revision = readJson('Drawing.revision', row);
  if (at && (revision ? revision.at !== at.toISOString() : answers?.length))
    throw invalid(
      'revisions',
      `Someone has revised ${row.name} again, or has answered its questions. Look at it anew.`,
    );
  const changes = revision?.changes ?? [];
  checkAnswers(changes, answers ?? []);
  const byHand = new Set(
    answers?.flatMap(({ partId, earlierPartId, keepHandShape }) =>
      keepHandShape ? (earlierPartId ?? partId) : [],
    ),
  );
  return {
    files: await rematched(tenant, row, answers ?? []),
    shapes: changes.flatMap(({ partId, handShape }) =>
      handShape && byHand.has(partId) ? { id: partId, shape: handShape, reshaped: true } : [],
    ),
  };
}

/** Takes the answers to revisions' questions, and puts their records away. What is not answered stays as it was taken. */
export async function settleRevisions(
  tenant: Tenant,
  projectId: string,
  given: readonly Settling[],
): Promise<void> {
  const settlings = uniqBy(given, ({ drawingId }) => drawingId);
  await changeFiles(tenant, projectId, async (all) => {
    const rows = new Map(all.map((row) => [row.id, row]));
    const plans = await fewAtOnce(
      settlings.map((settling) => () => plan(tenant, rows.get(settling.drawingId), settling)),
    );
    return async (tx, project) => {
      await saveFiles(
        tx,
        project,
        plans.flatMap(({ files }) => files),
      );
      await writeParts(
        tx,
        project,
        plans.flatMap(({ shapes }) => shapes),
      );
      await writeDrawings(
        tx,
        project,
        settlings.map(({ drawingId }) => ({ id: drawingId, revision: null })),
      );
    };
  });
}

export const revisedDrawings = ({ db }: Tenant, projectId: string): Promise<Rows['drawing'][]> =>
  db.drawing.findMany({
    where: { projectId, removedAt: null, revision: { not: Prisma.DbNull } },
    orderBy: { id: 'asc' },
  });
