import { receiveFiles } from '../http/receive-files.ts';
import { route } from '../http/route.ts';
import { addFiles } from './add-files.ts';

route('post', '/api/projects/:id/uploads', {
  on: 'project',
  needs: 'edit',
  async run({ tenant, row, request, response, context }) {
    const { uploadBytes } = context.services.settings;
    response.json({ files: await addFiles(tenant, row.id, await receiveFiles(request, uploadBytes)) });
  },
});
