import { readJson } from '@offcut/db';
import { isAboutUnit } from '@offcut/model/warnings';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { DrawnPart } from '../parts/plan-parts.ts';
import { previewOf, requestsOf } from './drawing-file.ts';
import type { Reading } from './read-files.task.ts';
import { drawingOptions, readSource, type Source } from './read-source.ts';
import { isOfEarlierReader } from './reader-version.ts';
import { areSameParts, storedParts } from './stored-parts.ts';

type Preview = NonNullable<Reading['preview']>;

async function keptReading(tenant: Tenant, row: Rows['drawing'], parts: DrawnPart[]): Promise<Reading> {
  const { unit, unitBasis = 'declared', pens = [], format, refusal } = readJson('Drawing.findings', row);
  // Only a refused drawing has coordinates without a value, and nothing is computed from those.
  const layers = ((await previewOf(tenant, row.id)) ?? []) as Preview['layers'];
  return {
    ...{ parts, format, isKept: true },
    warnings: readJson('Drawing.warnings', row) as Reading['warnings'],
    refusal: row.error ? (refusal ?? { code: 'unreadable', message: row.error }) : undefined,
    preview: unit === undefined ? undefined : { unit, unitBasis, layers, pens },
  };
}

/**
 * Reads a stored file for another parts list or unit, which is no request for other shapes. So where an earlier reader
 * made something else of it than today's does, its parts stay, and only follow the unit.
 */
export async function readAsBefore(tenant: Tenant, row: Rows['drawing'], source: Source): Promise<Reading> {
  const today = await readSource(tenant, source);
  if (!isOfEarlierReader(row)) return today;
  const stored = { ...source, ...requestsOf(row) };
  const [now, then] = [drawingOptions(source), drawingOptions(stored)];
  const isAsStored = now.unit === then.unit && now.forceUnit === then.forceUnit && now.gap === then.gap;
  const before = isAsStored ? today : await readSource(tenant, stored);
  const factor = (today.preview?.scale ?? Number.NaN) / (before.preview?.scale ?? Number.NaN) || 1;
  const isGapNew =
    now.gap !== undefined &&
    now.gap !== then.gap &&
    !(Math.abs(now.gap / (factor * (then.gap ?? 0)) - 1) < 1e-4);
  const parts = await storedParts(tenant, row, before.parts);
  // The roles of release 0.1.0 may hide a better reading, which is still to be offered.
  const isAlike = areSameParts(parts, before.parts) && !(stored.options.layerRoles && parts.length > 0);
  if (isGapNew || isAlike) return today;

  const kept = await keptReading(tenant, row, parts);
  if (isAsStored || !today.preview) return kept;
  const scaled = factor === 1 ? kept : await tenant.run(row.name, 'scaleReading', kept, factor);
  const { unit, unitBasis } = today.preview;
  return {
    ...scaled,
    preview: scaled.preview && { ...scaled.preview, unit, unitBasis },
    warnings: [
      ...scaled.warnings.filter(({ code }) => !isAboutUnit(code)),
      ...today.warnings.filter(({ code }) => isAboutUnit(code)),
    ],
  };
}
