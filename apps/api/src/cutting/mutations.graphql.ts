import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { Layout } from '../graphql/objects.ts';
import { acceptLayout, acceptLayouts, releaseLayout } from './accept-layouts.ts';

const consentFields = (t: InputBuilder) => ({
  move: t.boolean({
    description:
      'Releases another version of the job that is accepted and wholly uncut. Otherwise that gives ALREADY_ACCEPTED.',
  }),
  allowExtra: t.boolean({
    description: 'More copies of a line than are left of it are meant. Otherwise they give MORE_THAN_LEFT.',
  }),
});

mutation('layoutAccept', {
  description:
    'Reserves its stock, and counts its copies as nested. Stock that is not free gives OUT_OF_STOCK. One that is accepted stays as it is.',
  on: 'layout',
  needs: 'edit',
  input: consentFields,
  output: { layout: Layout },
  run: async ({ tenant, row, input }) => ({ layout: await acceptLayout(tenant, row, input) }),
});

mutation('layoutsAccept', {
  description: "As `layoutAccept`, for several of a project's layouts: all or none.",
  on: 'project',
  needs: 'edit',
  input: (t) => ({ layoutIds: t.idList({ required: true }), ...consentFields(t) }),
  output: { layouts: [Layout] as [typeof Layout] },
  run: async ({ tenant, row, input }) => ({ layouts: await acceptLayouts(tenant, row.id, input) }),
});

mutation('layoutRelease', {
  description: 'Frees the stock and the copies of the sheets that are not cut. Those that are cut stay so.',
  on: 'layout',
  needs: 'edit',
  output: { layout: Layout },
  run: async ({ tenant, row }) => ({ layout: await releaseLayout(tenant, row) }),
});
