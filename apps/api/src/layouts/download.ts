import { MM_PER_UNIT, type Unit } from '@offcut/formats';
import { formatNamed } from '@offcut/formats/output-formats';
import type { Request, Response } from 'express';
import { z } from 'zod';
import type { Context } from '../access/context.ts';
import { DrawingUnit } from '../drawings/drawing.graphql.ts';
import { builder, type Types } from '../graphql/builder.ts';
import { safeFileName, sendFile } from '../http/attachment.ts';
import { queryOf } from '../http/route.ts';
import { given } from '../input/checks.ts';
import type { RunTask } from '../sandbox/sandbox.ts';
import type { Documents } from './documents.ts';
import { FileFormat } from './file-formats.graphql.ts';
import { FILE_FORMATS } from './file-formats.ts';

const DxfVersion = builder.enumType('DxfVersion', {
  values: { R12: { value: 'r12' }, R2000: { value: 'r2000' } },
});

export const downloadArgs = (arg: PothosSchemaTypes.RootFieldBuilder<Types, unknown>['arg']) => ({
  format: arg({ type: FileFormat, required: true }),
  unit: arg({ type: DrawingUnit, description: 'The default is MM.' }),
  dxfVersion: arg({ type: DxfVersion, description: 'The default is R2000.' }),
  perSheet: arg.boolean({ description: 'A ZIP with a cut file for each different sheet.' }),
  commonLine: arg.boolean({ description: 'Cut edges that coincide once.' }),
  labels: arg.boolean({ description: 'Name each part. On by default.' }),
  sheetOutline: arg.boolean({ description: 'Draw the stock and its caption. On by default.' }),
});

export function downloadUrl({ caller }: Context, path: string, options: object): string {
  const entries = Object.entries(given(options)).map(([name, value]): [string, string] => [
    name,
    String(value),
  ]);
  return `${caller.origin}${path}?${new URLSearchParams(entries)}`;
}

/** Proxies refuse an answer whose headers pass 4 KB. */
const WARNINGS_BYTES = 2800;

const flag = z.stringbool().optional();
const parameters = z.object({
  format: z.enum(FILE_FORMATS.map(({ name }) => name)),
  unit: z.enum(Object.keys(MM_PER_UNIT) as Unit[]).optional(),
  dxfVersion: z.enum(['r12', 'r2000']).optional(),
  perSheet: flag,
  commonLine: flag,
  labels: flag,
  sheetOutline: flag,
});

export async function sendLayout(
  { run, request, response }: { run: RunTask; request: Request; response: Response },
  title: string,
  { job, layout }: Documents,
): Promise<void> {
  const { format, ...options } = queryOf(request, parameters);
  if (format === 'job') return sendFile(response, `${title}-job.json`, JSON.stringify(job));
  const { extensions, contentType } = formatNamed(format);
  const fileName = safeFileName(`${title}.${extensions[0]}`);
  const { name, bytes, warnings } = await run('The layout', 'writeDownload', job, layout, fileName, options);
  const notes = warnings.slice(0, 5).map(({ code, message }) => ({ code, message: message.slice(0, 250) }));
  const header = (): string => encodeURIComponent(JSON.stringify(notes));
  while (header().length > WARNINGS_BYTES) notes.pop();
  if (notes.length > 0) response.set('Offcut-Warnings', header());
  sendFile(response, name, bytes, name === fileName ? contentType : 'application/zip');
}
