import type { Rows } from '../access/rows.ts';
import type { FileToCheck } from '../drawings/files-to-check.ts';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Job, Project } from '../graphql/objects.ts';
import { storedOrigins } from '../jobs/job-input.ts';
import { dismissPassedOver } from './passed-over.ts';
import { type Shortfall, shortfallsOf } from './shortfalls.ts';
import { beginUpload, endUpload, isUnderWay } from './track-upload.ts';

const Upload = builder.objectRef<Rows['upload']>('Upload').implement({
  description: 'Files on their way into a project. It goes when the last has come.',
  fields: (t) => ({
    id: t.exposeID('id'),
    awaited: t.exposeStringList('awaited', { description: 'The files that have not been saved yet.' }),
    awaitedCount: t.int({ resolve: ({ awaited }) => awaited.length }),
    isUnderWay: t.boolean({
      description: 'False once it has been silent for 15 seconds.',
      resolve: isUnderWay,
    }),
  }),
});

const ShortfallKind = builder.enumType('ShortfallKind', {
  values: {
    UNREADABLE: { description: 'A drawing or a job gives no parts.' },
    MISSING_DRAWING: { description: 'A parts list names a drawing that the project lacks.' },
    LIST_REFUSED: { description: 'A parts list cannot be followed.' },
    UPLOAD_BROKEN: { description: 'Files of an upload were not added.' },
  } as const,
});

const ShortfallType = builder.objectRef<Shortfall>('Shortfall').implement({
  description: 'Something that was ordered, and is not among the parts.',
  fields: (t) => ({
    kind: t.expose('kind', { type: ShortfallKind }),
    name: t.exposeString('name', { description: "The file's." }),
    quantity: t.exposeInt('quantity', {
      nullable: true,
      description: 'How many are ordered, if that is known.',
    }),
    isCertain: t.exposeBoolean('isCertain', {
      description:
        'False for a file that nothing asks for, and that may be no part of the order. That does not hold up a job.',
    }),
    message: t.exposeString('message'),
    drawingId: t.exposeID('drawingId', { nullable: true, description: 'The drawing or the list to mend.' }),
    uploadId: t.exposeID('uploadId', { nullable: true }),
  }),
});

builder.objectFields(Project, (t) => ({
  uploads: t.field({
    type: [Upload],
    resolve: (row, _, context) =>
      context.enter(row).load.all({ kind: 'upload', by: 'projectId', key: row.id }),
  }),
  passedOver: t.exposeStringList('passedOver', {
    description:
      'Uploaded files that were taken for paperwork or backups, with no drawing of their name. They were not kept. To nest one, upload it by itself.',
  }),
  shortfalls: t.field({
    type: [ShortfallType],
    description: 'Empty if its parts are the whole order.',
    extensions: { cost: 20 },
    resolve: (row, _, context) => shortfallsOf(context.enter(row), row.id),
  }),
}));

builder.objectField(Job, 'shortfalls', (t) =>
  t.field({
    type: [ShortfallType],
    description:
      'What its project lacked when it was submitted. None of this is in its layout, not even as unplaced.',
    resolve: async (row, _, context) =>
      (await storedOrigins(context.enter(row), row.id)).project?.shortfalls ?? [],
  }),
);

const FileToCheckType = builder.objectRef<FileToCheck>('FileToCheck').implement({
  description: 'A drawing that may not have been read as it was meant.',
  fields: (t) => ({
    name: t.exposeString('name'),
    codes: t.exposeStringList('codes', { description: 'Of its warnings, such as `open-contour`.' }),
  }),
});

builder.objectField(Job, 'filesToCheck', (t) =>
  t.field({
    type: [FileToCheckType],
    description: 'The drawings of its parts whose warnings were unsettled when it was submitted.',
    resolve: async (row, _, context) =>
      (await storedOrigins(context.enter(row), row.id)).project?.filesToCheck ?? [],
  }),
);

mutation('uploadBegin', {
  description:
    "Announces files that take several requests. Add `?upload=` with its id to the project's `uploadUrl`. Jobs wait for the files, and any that do not come are a shortfall.",
  on: 'project',
  needs: 'edit',
  input: (t) => ({
    names: t.stringList({ required: true, description: 'Their paths, as they will be sent.' }),
  }),
  output: { upload: Upload },
  run: async ({ tenant, row, input }) => ({ upload: await beginUpload(tenant, row.id, input.names) }),
});

mutation('uploadEnd', {
  description: 'Says that no more of its files will come.',
  on: 'upload',
  needs: 'edit',
  input: (t) => ({
    dismiss: t.boolean({
      required: true,
      defaultValue: false,
      description: 'They are not needed, and are no shortfall.',
    }),
  }),
  output: { project: Project },
  async run({ tenant, row, input }) {
    await endUpload(tenant, row, input.dismiss);
    return { project: await tenant.load.parent('project', row.projectId) };
  },
});

mutation('passedOverDismiss', {
  description: "Takes files that hold no parts off a project's `passedOver`.",
  on: 'project',
  needs: 'edit',
  input: (t) => ({ names: t.stringList({ required: true }) }),
  output: { project: Project },
  run: async ({ tenant, row, input }) => ({ project: await dismissPassedOver(tenant, row.id, input.names) }),
});
