import { receiveFiles } from '../http/receive-files.ts';
import { route } from '../http/route.ts';
import { addFiles } from './add-files.ts';
import { withoutFlags } from './wording.ts';

route('post', '/api/projects/:id/uploads', {
  on: 'project',
  needs: 'edit',
  async run({ tenant, row, request, response, context }) {
    const { uploadBytes } = context.services.settings;
    const outcomes = await addFiles(tenant, row.id, await receiveFiles(request, uploadBytes));
    response.json({
      files: outcomes.map((file) => ({ ...file, error: file.error && withoutFlags(file.error) })),
    });
  },
});
