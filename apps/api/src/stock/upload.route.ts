import { parseUnit } from '@offcut/formats';
import { z } from 'zod';
import { receiveForm } from '../http/receive-files.ts';
import { queryOf, route } from '../http/route.ts';
import { columnsIn } from '../lists/columns-field.ts';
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
