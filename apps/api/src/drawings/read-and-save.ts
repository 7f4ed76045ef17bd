import { type DrawingKind, Prisma, type Transaction } from '@offcut/db';
import type { DrawingOptions, JobSettings } from '@offcut/formats';
import { InputError, type Warning } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { NamedFile } from '../http/receive-files.ts';
import { oneLine } from '../input/checks.ts';
import { syncParts } from '../parts/sync-parts.ts';
import { adoptJobSettings } from './adopt-job-settings.ts';
import type { Reading } from './read-files.task.ts';
import type { Findings, LayerRole, Listing, ReadOptions } from './stored-drawing.ts';
import { refusalOf } from './wording.ts';

export interface Source extends NamedFile {
  readonly projectId: string;
  readonly kind: DrawingKind;
  readonly options: ReadOptions;
  readonly listed: readonly Listing[] | null;
  /** A list has just been applied, and what it says replaces edits. */
  readonly isNewlyListed?: boolean;
}

function drawingOptions({ options: { unit, layerRoles = [], ...others }, listed }: Source): DrawingOptions {
  const named = (wanted: LayerRole): string[] =>
    layerRoles.filter(({ role }) => role === wanted).map(({ name }) => name);
  const listedUnit = listed?.find((row) => row.unit)?.unit;
  return {
    unit: unit ?? listedUnit,
    forceUnit: unit !== undefined,
    ...others,
    cut: named('cut'),
    mark: named('mark'),
    ignore: named('ignore'),
  };
}

async function read({ run }: Tenant, source: Source): Promise<Reading & { settings?: JobSettings }> {
  const { name, bytes } = source;
  try {
    if (source.kind === 'DRAWING')
      return await run(name, 'readDrawingFile', bytes, name, drawingOptions(source));
    const { parts, warnings, settings } = await run(name, 'readJobFile', bytes, name);
    return { parts: [...parts], warnings: [...warnings], settings };
  } catch (error) {
    if (error instanceof InputError) return { parts: [], warnings: [], refusal: refusalOf(error) };
    throw error;
  }
}

/** A project has one file of each name, so a second upload is a new revision of the first. */
export async function saveFile(
  tx: Transaction,
  organizationId: string,
  { projectId, name, kind, bytes, options, listed }: Source,
  { warnings, refusal, preview }: Pick<Reading, 'refusal' | 'preview'> & { warnings: readonly Warning[] },
): Promise<Rows['drawing']> {
  const findings: Findings = {
    ...preview,
    layers: preview?.layers.map(({ lines: _, ...layer }) => layer),
    refusal,
  };
  const data = {
    kind,
    size: bytes.length,
    error: refusal ? oneLine(refusal.message) : null,
    options,
    listed: listed ?? Prisma.DbNull,
    warnings,
    findings,
  };
  const known = await tx.drawing.findFirst({ where: { projectId, name }, select: { id: true } });
  const drawing = await (known
    ? tx.drawing.update({ where: known, data })
    : tx.drawing.create({ data: { organizationId, projectId, name, ...data } }));
  const file = { drawingId: drawing.id, organizationId };
  await tx.drawingFile.deleteMany({ where: file });
  await tx.drawingFile.createMany({
    data: { ...file, bytes: new Uint8Array(bytes), preview: preview?.layers },
  });
  await tx.project.update({ where: { id: projectId }, data: { updatedAt: new Date() } });
  return drawing;
}

/** Reads a drawing or a job, and brings its parts up to date. A file that is refused is kept, with the reason. */
export async function readAndSave(tenant: Tenant, source: Source): Promise<Rows['drawing']> {
  const reading = await read(tenant, source);
  return tenant.change(async (tx) => {
    const drawing = await saveFile(tx, tenant.organizationId, source, reading);
    const { rowIds, warnings } = await syncParts(tx, drawing, reading.parts, source);
    const adopted = reading.settings && (await adoptJobSettings(tx, drawing, reading.settings, rowIds));
    const all = [...reading.warnings, ...(reading.refusal ? [] : warnings), ...(adopted?.warnings ?? [])];
    return tx.drawing.update({
      where: { id: drawing.id },
      data: { warnings: all, findings: adopted && { bundles: adopted.bundles } },
    });
  });
}
