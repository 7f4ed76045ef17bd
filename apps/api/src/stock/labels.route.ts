import { z } from 'zod';
import { sendFile } from '../http/attachment.ts';
import { queryOf, route } from '../http/route.ts';
import { warningHeaders } from '../layouts/warning-headers.ts';
import { labelStock } from './labels.ts';

const parameters = z.object({
  items: z.string().optional(),
  layout: z.string().optional(),
  labelSize: z.string().max(100).optional(),
  firstLabel: z.coerce.number().int().min(1).optional(),
});

route('get', '/api/organizations/:id/stock-labels', {
  on: 'organization',
  needs: 'read',
  async run({ tenant, request, response, context }) {
    const { items, layout: layoutId, ...options } = queryOf(request, parameters);
    const asked = { ids: items?.split(','), layoutId, ...options };
    const { files, warnings } = await labelStock(tenant, context.caller.origin, asked);
    response.set(warningHeaders(warnings));
    sendFile(response, files[0].name, files[0].bytes);
  },
});
