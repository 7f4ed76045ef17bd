import { builder } from '../graphql/builder.ts';
import { Layout, StockItem } from '../graphql/objects.ts';
import { downloadArgs, downloadUrl } from '../layouts/download.graphql.ts';
import { sheetLink } from './sheet-link.ts';
import { type MarkedLine, markedLinesOn, remnantsOfSheet, type SheetState, sheetOf } from './sheet-state.ts';
import { needsOf, sheetAlone } from './sheets.ts';

const Line = builder.objectRef<MarkedLine>('SheetLine').implement({
  description: 'The copies of one order line on a sheet. Names are as they were when the job was submitted.',
  fields: (t) => ({
    key: t.exposeString('id', { description: "The part's id, or of a job from a document its id there." }),
    name: t.exposeString('name'),
    customer: t.exposeString('customer', { nullable: true }),
    orderNumber: t.exposeString('order', { nullable: true }),
    due: t.exposeString('due', { nullable: true }),
    orderLetter: t.exposeString('letter', { description: "Of the customer's order, as on the labels." }),
    orderRank: t.exposeInt('rank', { description: "That order's place among those of the run, from 0." }),
    placements: t.exposeIntList('placements', { description: "Places among the sheet's, from 0." }),
  }),
});

export const PhysicalSheet = builder.objectRef<SheetState>('PhysicalSheet').implement({
  description: 'One sheet, hide or marker as it lies on the machine.',
  fields: (t) => ({
    layout: t.expose('row', { type: Layout }),
    number: t.exposeInt('number', { description: 'Among all sheets of the layout, from 1.' }),
    pattern: t.exposeInt('pattern', { description: "The place in the layout's `sheets`, from 0." }),
    repeat: t.exposeInt('repeat', { description: "Which of that pattern's repeats, from 0." }),
    cutAt: t.expose('cutAt', { type: 'DateTime', nullable: true }),
    spoiled: t.exposeIntList('spoiled', { description: 'Places among its placements, from 0.' }),
    lines: t.field({
      type: [Line],
      resolve: (sheet, _, context) => markedLinesOn(context.enter(sheet.row), sheet),
    }),
    documents: t.field({
      type: 'JSON',
      description: '`{ job, layout }` of this sheet alone.',
      extensions: { cost: 100 },
      resolve: ({ nest, pattern }) => sheetAlone(nest, pattern),
    }),
    stockItem: t.field({
      type: StockItem,
      nullable: true,
      description: 'What it is cut from, if that is in the library.',
      resolve: ({ nest, pattern }, _, context) =>
        context.enter(nest).load.one('stockItem', needsOf(nest)[pattern].stockItemId),
    }),
    remnants: t.field({
      type: [StockItem],
      description: 'What was shelved when it was cut.',
      resolve: (sheet, _, context) => remnantsOfSheet(context.enter(sheet.row), sheet),
    }),
    url: t.string({
      description: "Its page, which its parts' labels lead to.",
      resolve: ({ row, number }, _, { caller }) => sheetLink(caller.origin, row.id, number),
    }),
    labelsUrl: t.string({
      description: 'A PDF with a label for each copy. It also takes `labelSize` and `firstLabel`.',
      resolve: ({ row, number }, _, { caller }) =>
        `${caller.origin}/api/layouts/${row.id}/papers?paper=labels.pdf&sheet=${number}`,
    }),
    downloadUrl: t.string({
      description: "As the layout's, for this sheet alone.",
      args: downloadArgs(t.arg),
      resolve: ({ row, number }, args, context) =>
        `${downloadUrl(context, `/api/layouts/${row.id}/download`, args)}&sheet=${number}`,
    }),
  }),
});

builder.objectField(Layout, 'sheet', (t) =>
  t.field({
    type: PhysicalSheet,
    nullable: true,
    description: 'Null if there is no such sheet.',
    extensions: { cost: 500 },
    args: { number: t.arg.int({ required: true, description: 'From 1.' }) },
    resolve: (row, { number }, context) => sheetOf(context.enter(row), row, number),
  }),
);
