import { MM_PER_UNIT, type Unit, type WriteOptions } from '@offcut/formats';
import { formatNamed } from '@offcut/formats/output-formats';
import { warning } from '@offcut/model/warnings';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { safeFileName, sendFile } from '../http/attachment.ts';
import { queryOf, route } from '../http/route.ts';
import type { RunTask } from '../sandbox/sandbox.ts';
import type { Documents } from './documents.ts';
import { type Caution, cautionsOf, oneSheetOf, openLayout } from './download.ts';
import { FILE_FORMATS } from './file-formats.ts';
import { warningHeaders } from './warning-headers.ts';

const MOST_PRINTED = 50;

const flag = z.stringbool().optional();
export const cutParameters = z.object({
  unit: z.enum(Object.keys(MM_PER_UNIT) as Unit[]).optional(),
  dxfVersion: z.enum(['r12', 'r2000']).optional(),
  perSheet: flag,
  commonLine: flag,
  labels: flag,
  sheetOutline: flag,
});
const parameters = cutParameters.extend({ format: z.enum(FILE_FORMATS.map(({ name }) => name)) });

export const sheetParameter = z.object({ sheet: z.coerce.number().int().min(1).optional() });

export async function sendLayout(
  { run, request, response }: { run: RunTask; request: Request; response: Response },
  title: string,
  { job, layout }: Documents,
  {
    cautions = [],
    strip,
    place,
  }: { cautions?: readonly Caution[] } & Pick<WriteOptions, 'strip' | 'place'> = {},
): Promise<void> {
  const { format, ...options } = queryOf(request, parameters);
  if (format === 'job') return sendFile(response, `${title}-job.json`, JSON.stringify(job));
  const { extensions, contentType } = formatNamed(format);
  const fileName = safeFileName(`${title}.${extensions[0]}`);
  const printed = cautions.flatMap(({ messages }) => messages.slice(0, MOST_PRINTED));
  const { name, bytes, ...written } = await run('The layout', 'writeDownload', job, layout, fileName, {
    ...options,
    cautions: printed,
    strip,
    place,
  });
  const warnings = [
    ...cautions.map(({ code, messages }) => warning(code, { count: messages.length, first: messages[0] })),
    ...(strip?.warnings ?? []),
    ...written.warnings,
  ];
  response.set(warningHeaders(warnings));
  sendFile(response, name, bytes, name === fileName ? contentType : 'application/zip');
}

route('get', '/api/layouts/:id/download', {
  on: 'layout',
  needs: 'read',
  async run({ tenant, row, request, response }) {
    const { sheet } = queryOf(request, sheetParameter);
    const whole = await openLayout(tenant, row, request.query.format);
    const { title, documents, place } = sheet ? oneSheetOf(whole, sheet) : whole;
    await sendLayout({ run: tenant.run, request, response }, title, documents, {
      cautions: await cautionsOf(tenant, row.jobId),
      place,
    });
  },
});
