import { readJson, type Transaction } from '@offcut/db';
import { quote } from '@offcut/model';
import { pick } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Decisions, Merge } from '../edits/merge.ts';
import { checkName, given, invalid, type Optional, oneLine } from '../input/checks.ts';
import { changeProject } from '../projects/change-project.ts';
import { checkMaterials, DISTINCTIONS } from './line-values.ts';
import { MOST_PARTS } from './part-document.ts';
import { checkPartCount, checkRules, noSuchParts, type Rules } from './part-input.ts';
import { namesInUse } from './part-names.ts';
import { type PartWrite, writeParts } from './write-parts.ts';

export type PartEdit = Rules &
  Optional<{ name: string; removed: boolean; was: unknown }> & { readonly partId: string };

type Row = Omit<Rows['part'], 'shape'>;

/** The API has two fields for the one column. */
function seenOf(was: unknown): object {
  const { freeRotation, ...seen } = Object(was);
  return freeRotation ? { ...seen, rotations: 'free' } : seen;
}

function writeOf(merge: Merge, row: Row, edit: PartEdit): PartWrite {
  const wanted = { ...checkRules(edit), ...given({ name: checkName(edit.name), removed: edit.removed }) };
  const write = { ...merge.values(row, row, wanted, seenOf(edit.was)), id: row.id };
  if (!row.removed || wanted.removed) return write;
  // Only its file can bring back a part that the file no longer gives.
  if (row.drawingId && readJson('Part.origin', row).away) return { ...write, removed: undefined };
  return { ...write, removed: wanted.removed ?? !merge.prevails(row, 'removed', false, true) };
}

/** Names are judged as they will be after all the writes, so two parts can swap theirs. */
async function withFreeNames(
  tx: Transaction,
  projectId: string,
  rows: readonly Row[],
  writes: readonly PartWrite[],
): Promise<readonly PartWrite[]> {
  const isNaming = ({ name, removed }: PartWrite, at: number): boolean =>
    !(removed ?? rows[at].removed) && (rows[at].removed || (name ?? rows[at].name) !== rows[at].name);
  if (!writes.some(isNaming)) return writes;
  const taken = await namesInUse(tx, projectId);
  const after = (write: PartWrite, at: number): Row => ({
    ...rows[at],
    ...pick(write, [...DISTINCTIONS]),
    name: write.name ?? rows[at].name,
  });
  writes.forEach((write, at) => {
    if (rows[at].removed) return;
    taken.release(rows[at]);
    if (!write.removed && !isNaming(write, at)) taken.keep(after(write, at));
  });
  const named = writes.map((write, at) => {
    if (!isNaming(write, at)) return write;
    if (write.name && taken.has(after(write, at)))
      throw invalid('name', `The project has a part called ${quote(write.name)}. Choose another name.`);
    return { ...write, name: taken.claim(after(write, at)) };
  });
  checkPartCount(taken.size);
  return named;
}

/** Any changes to any of a project's parts, as one. `field` is the input that holds their ids. */
export function editParts(
  tenant: Tenant,
  projectId: string,
  edits: readonly PartEdit[],
  { field = 'partIds', ...decisions }: Decisions & { readonly field?: string } = {},
): Promise<void> {
  const ids = edits.map(({ partId }) => oneLine(partId));
  if (ids.length > MOST_PARTS) throw noSuchParts(field);
  if (new Set(ids).size < ids.length) throw invalid(field, 'A part is listed twice. List it once.');
  return changeProject(tenant, projectId, async (tx, project) => {
    const found = await tx.part.findMany({ where: { projectId, id: { in: ids } }, omit: { shape: true } });
    const byId = new Map(found.map((row) => [row.id, row]));
    const rows = edits.map(({ was, removed }, at) => {
      const row = byId.get(ids[at]);
      if (!row || (row.removed && !was && removed !== false)) throw noSuchParts(field);
      return row;
    });
    const merge = new Merge(decisions);
    const writes = edits.map((edit, at) => writeOf(merge, rows[at], edit));
    merge.check();
    await checkMaterials(tx, writes);
    await writeParts(tx, project, await withFreeNames(tx, projectId, rows, writes));
  });
}

/** The same change to each of these parts. */
export const alike = (partIds: readonly string[], change: Omit<PartEdit, 'partId'>): PartEdit[] =>
  [...new Set(partIds)].map((partId) => ({ ...change, partId }));

/** Those that are in the project now. */
export const partsWithIds = ({ db }: Tenant, ids: readonly string[]): Promise<Rows['part'][]> =>
  db.part.findMany({ where: { id: { in: [...ids] }, removed: false }, orderBy: { id: 'asc' } });
