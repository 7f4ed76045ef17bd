import { readJson } from '@offcut/db';
import { builder } from '../graphql/builder.ts';
import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { Drawing, Project } from '../graphql/objects.ts';
import { Warning } from './drawing.graphql.ts';
import { isQuestion } from './record-revision.ts';
import { revisedDrawings, settleRevisions } from './settle-revision.ts';
import type { Change, Revision } from './stored-drawing.ts';
import { OperationCountType } from './uses.graphql.ts';
import { inApiWords } from './wording.ts';

const PartState = builder.objectRef<NonNullable<Change['before']>>('PartState').implement({
  fields: (t) => ({
    quantity: t.exposeInt('quantity'),
    length: t.exposeFloat('length'),
    width: t.exposeFloat('width'),
    shape: t.expose('shape', {
      type: 'JSON',
      nullable: true,
      description: '`{ outline, holes }`, for the first 100 parts.',
    }),
    operations: t.field({
      type: [OperationCountType],
      description: 'Empty too where there is no `shape`.',
      resolve: ({ operations = [] }) => operations,
    }),
  }),
});

const RevisedPart = builder.objectRef<Change>('RevisedPart').implement({
  fields: (t) => ({
    partId: t.exposeID('partId'),
    name: t.exposeString('name'),
    before: t.expose('before', { type: PartState, nullable: true, description: 'Null if it was added.' }),
    after: t.expose('after', { type: PartState, nullable: true, description: 'Null if it was removed.' }),
    couldBe: t.idList({
      description: 'Where it is unclear which earlier part it is, the likeliest ones. Otherwise empty.',
      resolve: ({ couldBe = [] }) => couldBe,
    }),
    wasEditedByHand: t.boolean({
      description: "The file's new shape has replaced one that was edited by hand.",
      resolve: ({ handShape }) => Boolean(handShape),
    }),
  }),
});

const DrawingRevision = builder.objectRef<Revision>('DrawingRevision').implement({
  description: 'What the new content of a file has done to its parts.',
  fields: (t) => ({
    at: t.field({ type: 'DateTime', resolve: ({ at }) => new Date(at) }),
    changes: t.expose('changes', { type: [RevisedPart] }),
    added: t.int({ resolve: ({ changes }) => changes.filter(({ before }) => !before).length }),
    changed: t.int({
      resolve: ({ changes }) => changes.filter(({ before, after }) => before && after).length,
    }),
    removed: t.int({ resolve: ({ changes }) => changes.filter(({ after }) => !after).length }),
    isReread: t.boolean({
      description: 'The file is the same, and was read with other settings.',
      resolve: ({ isReread = false }) => isReread,
    }),
    hasQuestions: t.boolean({ resolve: ({ changes }) => changes.some(isQuestion) }),
    warnings: t.field({
      type: [Warning],
      description: 'What became of the settings that were chosen for the earlier file.',
      resolve: ({ warnings }) => warnings.map(inApiWords),
    }),
  }),
});

builder.objectField(Drawing, 'revision', (t) =>
  t.field({
    type: DrawingRevision,
    nullable: true,
    description: 'Its latest, until `revisionsSettle`. Null if that changed nothing.',
    resolve: (row) => readJson('Drawing.revision', row),
  }),
);

builder.objectField(Project, 'revisedDrawings', (t) =>
  t.field({
    type: [Drawing],
    description: 'Those that have a `revision`.',
    resolve: (row, _, context) => revisedDrawings(context.enter(row), row.id),
  }),
);

const AnswerInput = builder.inputType('RevisionAnswerInput', {
  fields: (t) => ({
    partId: t.id({ required: true }),
    earlierPartId: t.id({
      description: 'One of its `couldBe`. That part takes this shape, and keeps its own quantity and rules.',
    }),
    isNew: t.boolean({ description: 'It is none of the earlier parts.' }),
    keepHandShape: t.boolean({ description: 'Go back to the shape that was edited by hand.' }),
  }),
});

const settlingInput = (t: InputBuilder) => ({
  at: t.field({
    type: 'DateTime',
    description: 'That of the revision which you saw. It is refused if there is a later one.',
  }),
  answers: t.field({ type: [AnswerInput] }),
});

const RevisionInput = builder.inputType('RevisionInput', {
  fields: (t) => ({ drawingId: t.id({ required: true }), ...settlingInput(t) }),
});

mutation('revisionSettle', {
  description: 'As `revisionsSettle`, for one drawing.',
  on: 'drawing',
  needs: 'edit',
  input: settlingInput,
  output: { drawing: Drawing },
  async run({ tenant, row, input }) {
    await settleRevisions(tenant, row.projectId, [{ ...input, drawingId: row.id }]);
    return { drawing: await tenant.load.parent('drawing', row.id) };
  },
});

mutation('revisionsSettle', {
  description:
    "Answers the questions of drawings' revisions, and puts them away. What is not answered stays as it was taken.",
  on: 'project',
  needs: 'edit',
  input: (t) => ({ revisions: t.field({ type: [RevisionInput], required: true }) }),
  output: { project: Project },
  async run({ tenant, row, input }) {
    await settleRevisions(tenant, row.id, input.revisions);
    return { project: await tenant.load.parent('project', row.id) };
  },
});
