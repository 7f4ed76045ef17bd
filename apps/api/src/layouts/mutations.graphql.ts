import { mutation } from '../graphql/mutation.ts';
import { Layout } from '../graphql/objects.ts';
import { saveLayout } from './save-layout.ts';

mutation('layoutSave', {
  description:
    "Saves an edit of a layout as its job's next version, if it passes the verifier. Otherwise there is an INVALID_LAYOUT error for each fault.",
  on: 'layout',
  needs: 'edit',
  input: (t) => ({
    sheets: t.field({
      type: 'JSON',
      required: true,
      description: "As in a layout's `document`. Empty sheets are dropped, and the rest is worked out.",
    }),
  }),
  output: { layout: Layout },
  run: ({ tenant, row, input }) => saveLayout(tenant, row, input.sheets),
});
