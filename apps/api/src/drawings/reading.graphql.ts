import { readJson } from '@offcut/db';
import { labelOfAnswer } from '@offcut/model/warnings';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Drawing } from '../graphql/objects.ts';
import { dismissWarnings } from './dismiss-warnings.ts';
import { Warning } from './drawing.graphql.ts';
import { type PicturedReading, readingsOf } from './readings.ts';
import { problemsOf } from './stored-warnings.ts';
import { OperationCountType } from './uses.graphql.ts';
import { inApiWords } from './wording.ts';

/** For a field that reads files again, so that one request cannot hold many. */
export const READING_COST = 4000;

/** GraphQL's Int has 32 bits. */
const capped = (count: number): number => Math.min(count, 2e9);

export const DrawingReading = builder.objectRef<PicturedReading>('DrawingReading').implement({
  description: 'What one way to read a drawing gives.',
  fields: (t) => ({
    label: t.exposeString('label'),
    isCurrent: t.exposeBoolean('isCurrent', { description: "The project's parts are this one's." }),
    options: t.expose('options', {
      type: 'JSON',
      nullable: true,
      description:
        'As those of a `Choice`. For the current reading they confirm it, and if null, `warningsDismiss` does.',
    }),
    partCount: t.exposeInt('partCount', { description: 'Different parts.' }),
    copyCount: t.int({ resolve: ({ copyCount }) => capped(copyCount) }),
    holeCount: t.int({ description: 'In all copies.', resolve: ({ holeCount }) => capped(holeCount) }),
    area: t.exposeFloat('area', { description: 'Of all copies without their holes, in mm².' }),
    operations: t.expose('operations', {
      type: [OperationCountType],
      description: 'On one copy of each part.',
    }),
    picture: t.expose('parts', {
      type: 'JSON',
      description:
        'The 24 largest parts in about 12,000 points at most, as `{ quantity, outline, holes, stops, marks: [{ use, isArea, line }] }`. Each line is a list of [x, y] in millimetres, as are the `stops` of the cut at holding tabs.',
    }),
    refusal: t.field({
      type: Warning,
      nullable: true,
      description: 'Why it gives no parts.',
      resolve: ({ refusal }) => refusal && inApiWords(refusal),
    }),
  }),
});

const Answer = builder.objectRef<{ doubt: string; answer: string }>('DoubtAnswer').implement({
  fields: (t) => ({
    doubt: t.exposeString('doubt'),
    answer: t.exposeString('answer'),
    label: t.string({ resolve: ({ doubt, answer }) => labelOfAnswer(doubt, answer) ?? answer }),
  }),
});

builder.objectFields(Drawing, (t) => ({
  questions: t.field({
    type: [Warning],
    description: 'Those of its `warnings` that have `choices` and still need a look.',
    resolve: (row) => problemsOf(row).filter(({ choices }) => choices),
  }),
  readings: t.field({
    type: [DrawingReading],
    description:
      "The current reading and those of a warning's first 8 `choices`, each read now. Empty if there is no such warning, or it has no choices.",
    args: { warningKey: t.arg.string({ description: 'Without one, the choices of all its `questions`.' }) },
    extensions: { cost: READING_COST },
    resolve: (row, { warningKey }, context) => readingsOf(context.enter(row), row, warningKey),
  }),
  answers: t.field({
    type: [Answer],
    description: 'What `read` has set. They hold for its revisions too.',
    resolve: (row) =>
      Object.entries(readJson('Drawing.options', row).read ?? {}).map(([doubt, answer]) => ({
        doubt,
        answer,
      })),
  }),
}));

mutation('warningsDismiss', {
  description:
    "Puts some of a drawing's warnings away, so that they no longer count in `filesToCheck`. One comes back when a reading changes what it says.",
  on: 'drawing',
  needs: 'edit',
  input: (t) => ({
    keys: t.stringList({ required: true }),
    dismissed: t.boolean({ required: true, defaultValue: true, description: 'False brings them back.' }),
  }),
  output: { drawing: Drawing },
  run: async ({ tenant, row, input }) => ({
    drawing: await dismissWarnings(tenant, row, input.keys, input.dismissed),
  }),
});
