// A drawing that an earlier reader read keeps its parts. Where today's reader makes something else of it, that is offered.
import { readJson } from '@offcut/db';
import type { Operation } from '@offcut/model';
import { limitAsync } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { changeFiles } from './change-files.ts';
import { sourceOf } from './drawing-file.ts';
import type { FileChange } from './file-change.ts';
import { fewAtOnce, readSource, type Source } from './read-source.ts';
import { isOfEarlierReader, READER_VERSION } from './reader-version.ts';
import { type PicturedReading, pictureOf } from './readings.ts';
import { checkDrawing } from './reread-drawing.ts';
import { rolesOf } from './roles.ts';
import { saveFiles } from './save-files.ts';
import { areSameParts, storedParts } from './stored-parts.ts';
import { writeDrawings } from './write-drawings.ts';

export type ReadingStatus = 'CURRENT' | 'UNCHECKED' | 'KEPT' | 'OFFERED' | 'DECLINED';

const CHECKS_PER_REQUEST = 20;
/** Release 0.1.0 knew no layer names for these, so it cut them without being told to. */
const ONCE_CUT: readonly (Operation | undefined)[] = ['pocket', 'groove', 'drill', 'seam'];

export function statusOf(row: Rows['drawing']): ReadingStatus {
  if (!isOfEarlierReader(row)) return 'CURRENT';
  const offer = readJson('Drawing.offer', row);
  if (offer?.version !== READER_VERSION) return 'UNCHECKED';
  return offer.isDeclined ? 'DECLINED' : offer.differs ? 'OFFERED' : 'KEPT';
}

/**
 * When one layer's role was changed, release 0.1.0 wrote down every layer's. Those that only repeat what it made of a
 * layer by itself would hide what is known about that layer now.
 */
async function offeredSource(tenant: Tenant, row: Rows['drawing']): Promise<Source> {
  const source = await sourceOf(tenant, row);
  const { layerRoles, ...others } = source.options;
  if (!layerRoles) return source;
  const { preview } = await readSource(tenant, { ...source, options: others });
  const roles = rolesOf(source.options, readJson('Drawing.findings', row)).filter(({ name, role }) => {
    const layer = preview?.layers.find((each) => each.name === name);
    return role !== layer?.role && !(role === 'cut' && ONCE_CUT.includes(layer?.operation));
  });
  return { ...source, options: { ...others, roles, holdsNewLayers: true } };
}

/** The drawing, with a status other than UNCHECKED. That is found out once, and is no change of the project. */
async function checked(tenant: Tenant, row: Rows['drawing']): Promise<Rows['drawing']> {
  if (statusOf(row) !== 'UNCHECKED') return row;
  const { parts, warnings } = await readSource(tenant, await offeredSource(tenant, row));
  const differs =
    parts.length > 0
      ? !areSameParts(parts, await storedParts(tenant, row, parts))
      : row.error !== null && warnings.some(({ choices }) => choices);
  const { id, stamp, updatedAt } = row;
  const offer = { version: READER_VERSION, differs };
  await tenant.db.drawing.updateMany({ where: { id, stamp }, data: { offer, updatedAt } });
  return { ...row, offer };
}

/** Checks some more of a project's drawings, one at a time, so that uploads need not wait behind them. */
export async function offersIn(
  tenant: Tenant,
  projectId: string,
): Promise<{ drawings: Rows['drawing'][]; uncheckedCount: number }> {
  const rows = await tenant.load.all({ kind: 'drawing', by: 'projectId', key: projectId });
  const due = new Set(rows.filter((row) => statusOf(row) === 'UNCHECKED').slice(0, CHECKS_PER_REQUEST));
  const inTurn = limitAsync((row: Rows['drawing']) => checked(tenant, row), 1);
  const all = await Promise.all(rows.map((row) => (due.has(row) ? inTurn(row) : row)));
  return {
    drawings: all.filter((row) => statusOf(row) === 'OFFERED'),
    uncheckedCount: all.filter((row) => statusOf(row) === 'UNCHECKED').length,
  };
}

const isOnOffer = (row: Rows['drawing']): boolean => ['OFFERED', 'DECLINED'].includes(statusOf(row));

/** The reading that is stored and the one that is offered, or none. */
export async function offeredReadings(tenant: Tenant, row: Rows['drawing']): Promise<PicturedReading[]> {
  if (!isOnOffer(await checked(tenant, row))) return [];
  const [before, after] = await Promise.all([
    storedParts(tenant, row, []).then((parts) => tenant.run(row.name, 'pictureParts', parts)),
    offeredSource(tenant, row).then((source) => pictureOf(tenant, source)),
  ]);
  return [
    { ...before, label: 'As it was read', isCurrent: true },
    { ...after, label: 'As Offcut reads it now', isCurrent: false },
  ];
}

async function accepted(tenant: Tenant, row: Rows['drawing']): Promise<FileChange> {
  const source = await offeredSource(tenant, row);
  return { ...source, row, read: { bytes: source.bytes, reading: await readSource(tenant, source) } };
}

/** Drawings for which nothing is on offer stay as they are. */
export async function settleOffers(
  tenant: Tenant,
  projectId: string,
  drawingIds: readonly string[],
  accepts: boolean,
): Promise<void> {
  await changeFiles(tenant, projectId, async (files) => {
    const byId = new Map(files.map((row) => [row.id, row]));
    const named = [...new Set(drawingIds)].map((id) => checkDrawing(byId.get(id), 'drawingIds'));
    const rows = (await fewAtOnce(named.map((row) => () => checked(tenant, row)))).filter(isOnOffer);
    if (accepts) {
      const changes = await fewAtOnce(rows.map((row) => () => accepted(tenant, row)));
      return async (tx, project) => void (await saveFiles(tx, project, changes));
    }
    const offer = { version: READER_VERSION, differs: true, isDeclined: true };
    return (tx, project) =>
      writeDrawings(
        tx,
        project,
        rows.map(({ id }) => ({ id, offer })),
      );
  });
}
