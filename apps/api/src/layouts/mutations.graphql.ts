import { mutation } from '../graphql/mutation.ts';
import { Layout, StockItem } from '../graphql/objects.ts';
import { markAsCut } from './mark-as-cut.ts';
import { saveLayout } from './save-layout.ts';

mutation('layoutMarkCut', {
  description:
    'Takes the stock off the shelf and puts the remnants on it. One version of a job can be marked, once.',
  on: 'layout',
  needs: 'edit',
  input: (t) => ({
    keepRemnants: t.boolean({ required: true, defaultValue: true }),
    minRemnantSide: t.float({
      description:
        "Material is kept where a square of this side fits. The default is a tenth of the stock's shorter side.",
    }),
  }),
  output: { layout: Layout, remnants: [StockItem] as [typeof StockItem] },
  run: ({ tenant, row, input }) => markAsCut(tenant, row, input),
});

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
