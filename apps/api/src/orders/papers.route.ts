import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { OUTPUT_FORMATS } from '@offcut/formats/output-formats';
import type { Request, Response } from 'express';
import { z } from 'zod';
import type { Context } from '../access/context.ts';
import type { Tenant } from '../access/tenant.ts';
import { sendFile } from '../http/attachment.ts';
import { queryOf, route } from '../http/route.ts';
import { cutParameters, sheetParameter } from '../layouts/download.route.ts';
import { warningHeaders } from '../layouts/warning-headers.ts';
import { PAPERS, type PaperRequest, paperOf } from './papers.ts';
import { layoutSubject, projectSubject, runSubject, type Subject } from './subjects.ts';

const parameters = cutParameters.extend({
  ...sheetParameter.shape,
  paper: z.enum(PAPERS).optional(),
  format: z.enum(OUTPUT_FORMATS).default('dxf'),
  customer: z.string().optional(),
  labelSize: z.string().max(50).optional(),
  firstLabel: z.coerce.number().int().min(1).optional(),
});

interface Call {
  readonly tenant: Tenant;
  readonly request: Request;
  readonly response: Response;
  readonly context: Context;
}

async function send(
  { tenant, request, response, context }: Call,
  subject: Subject,
  usual: PaperRequest['paper'],
): Promise<void> {
  const { paper = usual, format, ...options } = queryOf(request, parameters);
  const asked = { ...options, paper, formats: [format], origin: context.caller.origin };
  const { name, bytes, warnings } = await paperOf(tenant, subject, asked);
  response.set(warningHeaders(warnings));
  if (bytes instanceof Uint8Array) sendFile(response, name, bytes);
  else await pipeline(Readable.from(bytes, { objectMode: false }), response.attachment(name));
}

route('get', '/api/projects/:id/papers', {
  on: 'project',
  needs: 'read',
  run: (call) => send(call, projectSubject(call.tenant, call.row.id), 'quote.xlsx'),
});

route('get', '/api/order-runs/:id/papers', {
  on: 'jobGroup',
  needs: 'read',
  run: (call) => send(call, runSubject(call.tenant, call.row), 'everything.zip'),
});

route('get', '/api/layouts/:id/papers', {
  on: 'layout',
  needs: 'read',
  run: async (call) => send(call, await layoutSubject(call.tenant, call.row), 'everything.zip'),
});
