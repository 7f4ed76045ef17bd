import { builder } from '../graphql/builder.ts';
import { connectionOf, pageArgs, pageFrom } from '../graphql/fields.ts';
import { Part, Project } from '../graphql/objects.ts';
import {
  type Counts,
  chosenLines,
  countsOfPart,
  type LineProgress,
  progressOf,
  totalOf,
  totalsByCustomer,
} from './progress.ts';

const LineCounts = builder.objectRef<Counts>('LineCounts').implement({
  description: 'Copies. It always holds that `ordered + extra = nested + cut - spoiled + left`.',
  fields: (t) => ({
    ordered: t.exposeInt('ordered'),
    nested: t.exposeInt('nested', { description: 'On accepted sheets that are not cut yet.' }),
    cut: t.exposeInt('cut', { description: 'The spoiled ones too.' }),
    spoiled: t.exposeInt('spoiled'),
    left: t.exposeInt('left', { description: 'What the next run of the order nests.' }),
    extra: t.exposeInt('extra', { description: 'Nested or well cut beyond what is ordered.' }),
  }),
});

const CustomerCounts = builder
  .objectRef<{ customer: string | null; counts: Counts }>('CustomerCounts')
  .implement({
    fields: (t) => ({
      customer: t.exposeString('customer', { nullable: true }),
      counts: t.expose('counts', { type: LineCounts }),
    }),
  });

const Progress = builder.objectRef<LineProgress>('LineProgress').implement({
  description: 'A part as a line of the order, without its shape.',
  fields: (t) => ({
    partId: t.exposeID('id'),
    name: t.exposeString('name'),
    customer: t.exposeString('customer', { nullable: true }),
    orderNumber: t.exposeString('orderNumber', { nullable: true }),
    due: t.exposeString('due', { nullable: true }),
    filler: t.exposeBoolean('filler'),
    counts: t.expose('counts', { type: LineCounts }),
  }),
});

const ProgressPage = connectionOf(Progress);

builder.objectField(Part, 'counts', (t) =>
  t.field({
    type: LineCounts,
    description: 'A change of these gives the part no new stamp.',
    resolve: (row, _, context) => countsOfPart(context.enter(row), row),
  }),
);

builder.objectFields(Project, (t) => ({
  counts: t.field({
    type: LineCounts,
    description: 'Of all its lines but the fillers.',
    extensions: { cost: 100 },
    resolve: async (row, _, context) => totalOf(await progressOf(context.enter(row), row.id)),
  }),
  customerCounts: t.field({
    type: [CustomerCounts],
    description: '`counts` for each customer, in the order of their first lines.',
    extensions: { cost: 100 },
    resolve: async (row, _, context) => totalsByCustomer(await progressOf(context.enter(row), row.id)),
  }),
  lineProgress: t.field({
    type: ProgressPage,
    description: 'The lines that are ordered, nested or cut. Oldest first.',
    extensions: { cost: 100 },
    args: {
      ...pageArgs(t.arg),
      customer: t.arg.string({ description: "Only this customer's. Empty, it means those without one." }),
      unfinished: t.arg.boolean({ description: 'Only those with fewer good copies cut than are ordered.' }),
    },
    async resolve(row, args, context) {
      const lines = chosenLines(await progressOf(context.enter(row), row.id), args);
      return pageFrom(
        args,
        async (take, after = '') => lines.filter(({ id }) => id > after).slice(0, take),
        async () => lines.length,
      );
    },
  }),
}));
