import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { Layout, StockItem } from '../graphql/objects.ts';
import { acceptLayout, acceptLayouts, releaseLayout } from './accept-layouts.ts';
import { markLayoutCut, markSheetCut, unmarkSheetCut } from './cut-sheets.ts';
import { PhysicalSheet } from './sheet.graphql.ts';
import { spoilCopies } from './spoil-copies.ts';

const placeFields = (t: InputBuilder) => ({
  pattern: t.int({ required: true, description: "The place in the layout's `sheets`, from 0." }),
  repeat: t.int({ required: true, description: "Which of that pattern's repeats, from 0." }),
});

const remnantFields = (t: InputBuilder) => ({
  keepRemnants: t.boolean({ required: true, defaultValue: true }),
  minRemnantSide: t.float({
    description:
      "Material is kept where a square of this side fits. The default is a tenth of the stock's shorter side.",
  }),
});

const consentFields = (t: InputBuilder) => ({
  move: t.boolean({
    description:
      'Releases another version of the job, or of a shorter or longer run of it, that is accepted and wholly uncut. Otherwise that gives ALREADY_ACCEPTED.',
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

mutation('layoutMarkCut', {
  description:
    'Marks all sheets that are not cut yet: takes their stock off the shelf, and puts their remnants on it. One version of a job can be marked, once.',
  on: 'layout',
  needs: 'edit',
  input: remnantFields,
  output: { layout: Layout, remnants: [StockItem] as [typeof StockItem] },
  run: ({ tenant, row, input }) => markLayoutCut(tenant, row, input),
});

mutation('sheetMarkCut', {
  description:
    "Takes one sheet's stock off the shelf, and puts its remnants on it. A layout that is not accepted is accepted first. A sheet that is cut gives ALREADY_CUT.",
  on: 'layout',
  needs: 'edit',
  input: (t) => ({ ...placeFields(t), ...remnantFields(t), ...consentFields(t) }),
  output: { sheet: PhysicalSheet },
  run: async ({ tenant, row, input }) => ({ sheet: await markSheetCut(tenant, row, input) }),
});

mutation('sheetUnmarkCut', {
  description:
    'Takes that back: the stock returns, and the remnants and the spoilage go. A remnant that is since reserved or cut gives REMNANT_USED. A sheet that is not cut stays so.',
  on: 'layout',
  needs: 'edit',
  input: placeFields,
  output: { sheet: PhysicalSheet },
  run: async ({ tenant, row, input }) => ({ sheet: await unmarkSheetCut(tenant, row, input) }),
});

mutation('sheetSpoil', {
  description:
    'Says which copies on a cut sheet are spoiled, so that they are left to nest again. Give `placements`, or `line` and `copies`, or `whole`. Sent twice, it does no more.',
  on: 'layout',
  needs: 'edit',
  input: (t) => ({
    ...placeFields(t),
    placements: t.intList({ description: "Places among the pattern's `placements`, from 0." }),
    line: t.string({ description: "The `key` of one of the sheet's `lines`." }),
    copies: t.int({ description: "How many of that line's copies on this sheet are spoiled in all." }),
    whole: t.boolean({
      description: 'Every copy. A sheet that is not cut is marked so, and leaves no remnant.',
    }),
    spoiled: t.boolean({
      required: true,
      defaultValue: true,
      description: 'False says that the `placements`, or the `whole` sheet, are good after all.',
    }),
    ...consentFields(t),
  }),
  output: { sheet: PhysicalSheet },
  run: async ({ tenant, row, input }) => ({ sheet: await spoilCopies(tenant, row, input) }),
});
