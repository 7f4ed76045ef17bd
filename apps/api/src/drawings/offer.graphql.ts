import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Drawing, Project } from '../graphql/objects.ts';
import { offeredReadings, offersIn, settleOffers, statusOf } from './offers.ts';
import { DrawingReading, READING_COST } from './reading.graphql.ts';

const ReadingStatus = builder.enumType('ReadingStatus', {
  description: "How a drawing's parts stand to today's reader. All but CURRENT come from an earlier one.",
  values: {
    CURRENT: {},
    UNCHECKED: { description: '`readingOffers` and `offeredReadings` find out more.' },
    KEPT: { description: "Today's reader gives the same parts, or none." },
    OFFERED: { description: "Today's reader gives other parts, holes, marks or operations." },
    DECLINED: { description: 'As OFFERED, and someone chose to keep the parts. It can still be accepted.' },
  } as const,
});

builder.objectFields(Drawing, (t) => ({
  readerVersion: t.exposeInt('readerVersion', {
    description: 'Of the reader that its parts come from. Release 0.1.0 had version 1.',
  }),
  readingStatus: t.field({ type: ReadingStatus, resolve: statusOf }),
  offeredReadings: t.field({
    type: [DrawingReading],
    description: "The stored reading and then today's, if that is offered or was declined. Otherwise empty.",
    extensions: { cost: READING_COST },
    resolve: (row, _, context) => offeredReadings(context.enter(row), row),
  }),
}));

const ReadingOffers = builder.objectRef<Awaited<ReturnType<typeof offersIn>>>('ReadingOffers').implement({
  fields: (t) => ({
    drawings: t.expose('drawings', { type: [Drawing], description: 'Those that are OFFERED.' }),
    uncheckedCount: t.exposeInt('uncheckedCount', { description: 'Ask again until this is 0.' }),
  }),
});

builder.objectField(Project, 'readingOffers', (t) =>
  t.field({
    type: ReadingOffers,
    description:
      "Where today's reader makes something else of a stored drawing. Each is checked once, and a request checks up to 20.",
    extensions: { cost: READING_COST },
    resolve: (row, _, context) => offersIn(context.enter(row), row.id),
  }),
);

mutation('readingOffersSettle', {
  description:
    "Takes today's reading of these drawings, or declines it. Parts keep their ids and their edits, as in `drawingReread`.",
  on: 'project',
  needs: 'edit',
  input: (t) => ({ drawingIds: t.idList({ required: true }), accept: t.boolean({ required: true }) }),
  output: { project: Project },
  async run({ tenant, row, input }) {
    await settleOffers(tenant, row.id, input.drawingIds, input.accept);
    return { project: await tenant.load.parent('project', row.id) };
  },
});
