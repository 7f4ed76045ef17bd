import { readJson } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import { type InputBuilder, mutation } from '../graphql/mutation.ts';
import { Drawing, Organization, Project } from '../graphql/objects.ts';
import { inside } from '../organizations/organization.graphql.ts';
import { mapList, pastedFile, pasteList } from './apply-list.ts';
import { deleteListColumn, labelOf, listColumnsOf, MEANINGS, setListColumn } from './list-columns.ts';
import { type Preview, previewOfList } from './preview-list.ts';
import { storedList } from './read-list.ts';

const columnInput = (t: InputBuilder) => ({
  header: t.string({
    required: true,
    description: 'In any case. Without a header, a column is `Column 1` and so on.',
  }),
  meaning: t.string({
    required: true,
    description: `One of ${MEANINGS.parts.map(({ column }) => column).join(', ')}. A rack list has others.`,
  }),
});

const ListColumnInput = builder.inputType('ListColumnInput', { fields: columnInput });

const ListKind = builder.enumType('ListKind', {
  values: { PARTS: { value: 'parts' }, RACK: { value: 'rack' } } as const,
});

const ListColumn = builder.objectRef<Rows['listColumn']>('ListColumn').implement({
  description: "What a header means in the organization's lists of one kind.",
  fields: (t) => ({
    id: t.exposeID('id'),
    kind: t.expose('kind', { type: ListKind }),
    header: t.exposeString('header'),
    meaning: t.exposeString('meaning'),
    label: t.string({ description: 'The meaning, for people.', resolve: ({ meaning }) => labelOf(meaning) }),
  }),
});

const Meaning = builder.objectRef<(typeof MEANINGS.parts)[number]>('ListMeaning').implement({
  fields: (t) => ({ meaning: t.exposeString('column'), label: t.exposeString('label') }),
});

const PreviewColumn = builder.objectRef<Preview['columns'][number]>('ListPreviewColumn').implement({
  fields: (t) => ({
    header: t.exposeString('header'),
    meaning: t.exposeString('meaning', { nullable: true, description: 'Null if it is unknown.' }),
    cells: t.exposeStringList('cells', { description: 'Those of the first rows.' }),
  }),
});

const ListPreview = builder.objectRef<Preview>('ListPreview').implement({
  description: 'A parts list as it is understood.',
  fields: (t) => ({
    hasHeader: t.exposeBoolean('hasHeader'),
    columns: t.expose('columns', { type: [PreviewColumn] }),
    meanings: t.field({
      type: [Meaning],
      description: 'What a column can be.',
      resolve: () => MEANINGS.parts,
    }),
    lineCount: t.exposeInt('lineCount'),
    waitingCount: t.exposeInt('waitingCount', {
      description: 'Those of its lines whose drawings are missing.',
    }),
    copyCount: t.exposeFloat('copyCount', { description: 'The sum of its quantities.' }),
    refusal: t.exposeString('refusal', { nullable: true, description: 'Why it cannot be followed.' }),
    notes: t.exposeStringList('notes', { description: 'What was assumed or skipped.' }),
  }),
});

const PREVIEW = { cost: 1000 };

builder.objectField(Organization, 'listColumns', (t) =>
  t.field({
    type: [ListColumn],
    description: 'At most 500, oldest first.',
    resolve: (row, _, context) => listColumnsOf(inside(row, context)),
  }),
);

builder.objectField(Project, 'pastePreview', (t) =>
  t.field({
    type: ListPreview,
    description: 'What `listPaste` would make of a text.',
    extensions: PREVIEW,
    args: { text: t.arg.string({ required: true }), columns: t.arg({ type: [ListColumnInput] }) },
    resolve: (row, args, context) => previewOfList(context.enter(row), row.id, pastedFile(args.text), args),
  }),
);

builder.objectFields(Drawing, (t) => ({
  unknownColumns: t.stringList({
    description:
      'The headers of a parts list that had no meaning when it was read. `listMap` gives them one.',
    resolve: (row) => readJson('Drawing.findings', row).unknownColumns ?? [],
  }),
  listPreview: t.field({
    type: ListPreview,
    nullable: true,
    description: 'What `listMap` would make of it. Null unless it is a parts list.',
    extensions: PREVIEW,
    args: { columns: t.arg({ type: [ListColumnInput] }) },
    async resolve(row, args, context) {
      const tenant = context.enter(row);
      return row.kind === 'PARTS_LIST'
        ? previewOfList(tenant, row.projectId, await storedList(tenant, row), args)
        : null;
    },
  }),
}));

const mappingInput = (t: InputBuilder) => ({
  columns: t.field({ type: [ListColumnInput] }),
  remember: t.boolean({
    required: true,
    defaultValue: true,
    description: "The organization's next lists are read by these `columns` too.",
  }),
});

mutation('listPaste', {
  description:
    'Adds the rows of a table as lines, beside all that the project has. It is kept as a file. A bad row refuses it whole.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({
    text: t.string({ required: true, description: 'As a spreadsheet copies it, or CSV.' }),
    ...mappingInput(t),
  }),
  output: { drawing: Drawing },
  run: async ({ tenant, row, input }) => ({ drawing: await pasteList(tenant, row.id, input) }),
});

mutation('listMap', {
  description: 'Says what columns of a stored parts list are, and follows it again.',
  on: 'drawing',
  needs: 'edit',
  input: mappingInput,
  output: { drawing: Drawing },
  run: async ({ tenant, row, input }) => ({ drawing: await mapList(tenant, row, input) }),
});

mutation('listColumnSet', {
  description: 'Says what a header means in the next lists. No stored list changes.',
  on: 'organization',
  needs: 'edit',
  input: (t) => ({
    ...columnInput(t),
    kind: t.field({ type: ListKind, required: true, defaultValue: 'parts' }),
  }),
  output: { listColumn: ListColumn },
  run: async ({ tenant, input }) => ({ listColumn: await setListColumn(tenant, input) }),
});

mutation('listColumnDelete', {
  description: 'The lines that were read by it stay as they are.',
  on: 'listColumn',
  needs: 'edit',
  output: { deletedId: 'ID' },
  run: async ({ tenant, row }) => ({ deletedId: await deleteListColumn(tenant, row) }),
});
