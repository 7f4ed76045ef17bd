import { builder } from '../graphql/builder.ts';
import { Layout, Project } from '../graphql/objects.ts';
import { layoutsOnFloor, nextSheetOf, sheetsCutOf } from './layout-state.ts';

builder.objectFields(Layout, (t) => ({
  acceptedAt: t.field({
    type: 'DateTime',
    nullable: true,
    description: 'Null unless it is accepted. One that is wholly cut is.',
    resolve: ({ acceptedAt, cutAt }) => acceptedAt ?? cutAt,
  }),
  sheetsCut: t.int({
    description: 'How many of `measures.sheets` are cut.',
    resolve: (row, _, context) => sheetsCutOf(context.enter(row), row),
  }),
  nextSheetNumber: t.int({
    nullable: true,
    description: 'Of the first sheet that is not cut, or null if all are.',
    extensions: { cost: 100 },
    args: { after: t.arg.int({ description: 'Looks beyond this number first.' }) },
    resolve: (row, { after }, context) => nextSheetOf(context.enter(row), row, after ?? 0),
  }),
}));

builder.objectField(Project, 'acceptedLayouts', (t) =>
  t.field({
    type: [Layout],
    description: 'Also those that were released after some of their sheets were cut. Oldest first.',
    extensions: { cost: 100 },
    resolve: (row, _, context) => layoutsOnFloor(context.enter(row), row.id),
  }),
);
