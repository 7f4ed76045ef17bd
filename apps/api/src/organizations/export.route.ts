import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { safeFileName } from '../http/attachment.ts';
import { route } from '../http/route.ts';
import { exportOrganization } from './export-organization.ts';

route('get', '/api/organizations/:id/export', {
  on: 'organization',
  needs: 'export',
  async run({ tenant, row, response }) {
    await pipeline(
      Readable.from(await exportOrganization(tenant), { objectMode: false }),
      response.attachment(`${safeFileName(row.name)}-export.zip`),
    );
  },
});
