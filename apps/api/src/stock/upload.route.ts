import { parseUnit } from '@offcut/formats';
import { attempt } from 'es-toolkit';
import { z } from 'zod';
import { receiveForm } from '../http/receive-files.ts';
import { queryOf, route } from '../http/route.ts';
import { invalid } from '../input/checks.ts';
import type { ColumnInput } from '../lists/list-columns.ts';
import { importRack } from './import-rack.ts';
import { uploadStock } from './upload-stock.ts';

route('post', '/api/organizations/:id/stock-uploads', {
  on: 'organization',
  needs: 'edit',
  async run({ tenant, request, response }) {
    const unit = request.query.unit ? parseUnit(String(request.query.unit)) : undefined;
    const { files } = await receiveForm(request, tenant.services.settings.uploadBytes);
    response.json({ files: await uploadStock(tenant, files, unit) });
  },
});

const rackParameters = z.object({
  unit: z.string().optional(),
  preview: z.stringbool().optional(),
  expect: z.string().optional(),
  remember: z.stringbool().optional(),
});

const columnList = z.array(z.object({ header: z.string(), meaning: z.string() }));

function columnsIn(text = '[]'): ColumnInput[] {
  const [, columns] = attempt(() => columnList.parse(JSON.parse(text)));
  if (columns) return columns;
  throw invalid(
    'columns',
    'Give the field columns as JSON, such as [{ "header": "Left", "meaning": "quantity" }].',
  );
}

route('post', '/api/organizations/:id/rack-uploads', {
  on: 'organization',
  needs: 'edit',
  async run({ tenant, request, response }) {
    const { unit, ...asked } = queryOf(request, rackParameters);
    const { files, fields } = await receiveForm(request, tenant.services.settings.uploadBytes);
    const options = { unit: unit ? parseUnit(unit) : undefined, columns: columnsIn(fields.columns) };
    response.json(await importRack(tenant, files, { ...asked, ...options }));
  },
});
