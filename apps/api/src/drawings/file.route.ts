import { sendFile } from '../http/attachment.ts';
import { route } from '../http/route.ts';
import { bytesOf } from './drawing-file.ts';

route('get', '/api/drawings/:id/file', {
  on: 'drawing',
  needs: 'read',
  async run({ tenant, row, response }) {
    // A PDF can hold scripts, and any file can have a web page's name. Undefined goes by the extension.
    const type = /\.(dxf|svg|[ct]sv|xlsx|json)$/i.test(row.name) ? undefined : 'application/octet-stream';
    sendFile(response, row.name.replace(/^.*\//, ''), await bytesOf(tenant, row.id), type);
  },
});
