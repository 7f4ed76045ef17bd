import type { DrawingKind } from '@offcut/db';
import type { DrawingOptions } from '@offcut/formats';
import { InputError } from '@offcut/model';
import { limitAsync } from 'es-toolkit';
import type { Tenant } from '../access/tenant.ts';
import type { NamedFile } from '../http/receive-files.ts';
import type { Reading } from './read-files.task.ts';
import type { LayerRole, Listing, ReadOptions } from './stored-drawing.ts';
import { refusalOf } from './wording.ts';

const READS_AT_ONCE = 4;

/** A drawing or a job, with all that its reading depends on. */
export interface Source extends NamedFile {
  readonly kind: DrawingKind;
  readonly options: ReadOptions;
  readonly listed: readonly Listing[] | null;
}

export const listedUnit = (listed: Source['listed']): Listing['unit'] =>
  listed?.find((row) => row.unit)?.unit;

export function drawingOptions({ options, listed }: Source): DrawingOptions {
  const { unit, layerRoles = [], holdsNewLayers: _, ...others } = options;
  const named = (wanted: LayerRole): string[] =>
    layerRoles.filter(({ role }) => role === wanted).map(({ name }) => name);
  return {
    unit: unit ?? listedUnit(listed),
    forceUnit: unit !== undefined,
    ...others,
    cut: named('cut'),
    mark: named('mark'),
    ignore: named('ignore'),
  };
}

/** A file that is refused gives no parts, and the reason. */
export async function readSource({ run }: Tenant, source: Source): Promise<Reading> {
  const { name, bytes } = source;
  try {
    return await (source.kind === 'DRAWING'
      ? run(name, 'readDrawingFile', bytes, name, drawingOptions(source))
      : run(name, 'readJobFile', bytes, name));
  } catch (error) {
    if (error instanceof InputError) return { parts: [], warnings: [], refusal: refusalOf(error) };
    throw error;
  }
}

/** Does many readings, with no more of them waiting for the sandbox than keeps it busy. */
export function fewAtOnce<Result>(reads: readonly (() => Promise<Result>)[]): Promise<Result[]> {
  const inTurn = limitAsync((read: () => Promise<Result>) => read(), READS_AT_ONCE);
  return Promise.all(reads.map((read) => inTurn(read)));
}
