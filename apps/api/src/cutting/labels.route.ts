import { z } from 'zod';
import { safeFileName, sendFile } from '../http/attachment.ts';
import { queryOf, route } from '../http/route.ts';
import { titleOf } from '../layouts/documents.ts';
import { sheetParameter } from '../layouts/download.route.ts';
import { warningHeaders } from '../layouts/warning-headers.ts';
import { nestOf } from './nest.ts';
import { placedNestOf } from './placed-nest.ts';
import { patternOf } from './sheets.ts';

const parameters = sheetParameter.extend({
  labelSize: z.string().max(100).optional(),
  firstLabel: z.coerce.number().int().min(1).optional(),
});

route('get', '/api/layouts/:id/labels', {
  on: 'layout',
  needs: 'read',
  async run({ tenant, row, request, response, context }) {
    const { sheet, ...options } = queryOf(request, parameters);
    const nest = await nestOf(tenant.db, row);
    if (sheet) patternOf(nest.layout, sheet);
    const { unit } = await tenant.load.parent('organization', row.organizationId);
    const name = safeFileName(`${await titleOf(tenant, row)}${sheet ? `-sheet-${sheet}` : ''}-labels.pdf`);
    const placed = await placedNestOf(tenant, nest);
    const { files, warnings } = await tenant.run('The labels', 'writeSheetLabels', placed, name, {
      ...options,
      unit: unit === 'INCH' ? 'in' : 'mm',
      sheets: sheet ? [sheet] : undefined,
      origin: context.caller.origin,
      layoutId: row.id,
    });
    response.set(warningHeaders(warnings));
    sendFile(response, name, files[0].bytes);
  },
});
