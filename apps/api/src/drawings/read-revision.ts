import { readJson } from '@offcut/db';
import type { Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { oldPartsOf } from '../parts/old-parts.ts';
import type { Traits } from '../parts/traits.ts';
import { bytesOf } from './drawing-file.ts';
import type { Reading } from './read-files.task.ts';
import { readSource, type Source } from './read-source.ts';
import { keyOfLines, linesOfLayer } from './roles.ts';

interface Revised extends Pick<Source, 'options'> {
  readonly reading: Reading;
  /** What became of the settings that were chosen for the earlier file. */
  readonly notes: readonly Warning[];
}

const sizeOf = ({ parts }: { readonly parts: readonly { traits: Traits }[] }): number =>
  parts.reduce((most, { traits }) => Math.max(most, traits.area), 0);

/**
 * A unit that was chosen for the earlier file mended a fault of that file. It holds for the revision only if the fault
 * is still there: the file says of its unit what the earlier one did, and its parts would otherwise change size more.
 */
async function withFittingUnit(tenant: Tenant, row: Rows['drawing'], source: Source): Promise<Revised> {
  const { unit, ...others } = source.options;
  const forced = await readSource(tenant, source);
  if (!unit || !forced.preview) return { reading: forced, options: source.options, notes: [] };
  const bytes = await bytesOf(tenant, row.id);
  const own = await readSource(tenant, { ...source, options: others });
  const earlierOwn = await readSource(tenant, { ...source, bytes, options: others });
  const olds = (await oldPartsOf(tenant.db, [row.id]))[row.id] ?? [];
  const earlier = { parts: olds.flatMap(({ origin }) => (origin.away && !row.error ? [] : origin)) };
  const declared = ({ preview }: Reading): string | undefined =>
    preview?.unitBasis === 'declared' ? preview.unit : undefined;
  const change = (reading: Reading): number => Math.abs(Math.log(sizeOf(reading) / sizeOf(earlier)));
  const isMended = (declared(own) && declared(own) !== declared(earlierOwn)) || change(own) < change(forced);
  const [kind, reading, options] = isMended
    ? (['dropped', own, others] as const)
    : (['kept', forced, source.options] as const);
  const isAlike = sizeOf(own) === sizeOf(forced);
  const note = warning('revision-unit', { kind, file: source.name, unit: reading.preview?.unit ?? '' });
  return { reading, options, notes: isAlike ? [] : [note] };
}

/** Marks the layers that are not `known` and would be cut, unless a role says so. */
async function withLayersHeld(
  tenant: Tenant,
  source: Source,
  revised: Revised,
  known: Set<string>,
): Promise<Revised> {
  const { layers = [] } = revised.reading.preview ?? {};
  const { roles = [] } = revised.options;
  const set = new Set(roles.map(keyOfLines));
  const held = layers
    .filter(({ name, role }) => name !== '' && role === 'cut' && !known.has(name))
    .map(({ name }) => ({ ...linesOfLayer({ layers }, name), role: 'mark' as const }))
    .filter((lines) => !set.has(keyOfLines(lines)));
  if (held.length === 0) return revised;
  const options = { ...revised.options, roles: [...held, ...roles] };
  return { ...revised, options, reading: await readSource(tenant, { ...source, options }) };
}

/** Reads a file's new content, with those of its settings that still fit. */
export async function readRevision(tenant: Tenant, row: Rows['drawing'], source: Source): Promise<Revised> {
  const { layerRoles, holdsNewLayers } = source.options;
  const fitting = await withFittingUnit(tenant, row, source);
  const known = new Set(readJson('Drawing.findings', row).layers?.map(({ name }) => name));
  // After a file that could not be read at all, every layer would be new.
  const revised =
    holdsNewLayers && known.size > 0 ? await withLayersHeld(tenant, source, fitting, known) : fitting;
  const uncut = (revised.reading.preview?.layers ?? []).filter(
    ({ name, role }) => role !== 'cut' && !known.has(name),
  );
  if (!(layerRoles ?? holdsNewLayers) || uncut.length === 0) return revised;
  const note = warning('revision-layers', { file: source.name, layers: uncut.map(({ name }) => name) });
  return { ...revised, notes: [...revised.notes, note] };
}
