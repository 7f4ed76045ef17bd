import { DrawingKind, readJson } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { builder } from '../graphql/builder.ts';
import {
  changedSince,
  changedSinceArg,
  connectionOf,
  pageArgs,
  pageOf,
  queryById,
} from '../graphql/fields.ts';
import { Drawing, Part, Project } from '../graphql/objects.ts';
import type { Choice } from './answers.ts';
import { previewOf } from './drawing-file.ts';
import { rolesOf } from './roles.ts';
import type { Findings, ReadOptions } from './stored-drawing.ts';
import { errorOf, keyOfWarning, type StoredWarning, storedRefusal, warningsOf } from './stored-warnings.ts';
import { Layer, Pen, RoleSettingType } from './uses.graphql.ts';

const Kind = builder.enumType('DrawingKind', { values: Object.values(DrawingKind) });

export const DrawingUnit = builder.enumType('DrawingUnit', {
  values: {
    ...({ MM: { value: 'mm' }, CM: { value: 'cm' }, M: { value: 'm' }, INCH: { value: 'in' } } as const),
    ...({
      FOOT: { value: 'ft' },
      YARD: { value: 'yd' },
      POINT: { value: 'pt' },
      PIXEL: { value: 'px' },
    } as const),
  },
});

const ChoiceType = builder.objectRef<Choice>('Choice').implement({
  description: 'Another way to read a drawing.',
  fields: (t) => ({
    label: t.exposeString('label'),
    flags: t.exposeStringList('flags', { description: 'What gives it on the command line.' }),
    options: t.expose('options', {
      type: 'JSON',
      description:
        'To pick it, add these to the input of `drawingReread`: some of `read`, `dpi` and `pages`.',
    }),
  }),
});

export const Warning = builder.objectRef<StoredWarning>('Warning').implement({
  description: 'Something that was assumed, repaired or left out.',
  fields: (t) => ({
    code: t.exposeString('code', {
      description: 'Stable, such as `open-contour`, `unit-assumed` or `layer-ignored`.',
    }),
    message: t.exposeString('message'),
    parameters: t.expose('parameters', {
      type: 'JSON',
      nullable: true,
      description:
        'The facts in the message, with lengths in millimetres. Null if it has none, or release 0.1.0 read the file.',
    }),
    points: t.field({
      type: 'JSON',
      description: "Where it applies: a list of [x, y], in the millimetres of the drawing's `preview`.",
      resolve: ({ at = [] }) => at,
    }),
    choices: t.field({
      type: [ChoiceType],
      description: 'Where the reading that was taken is only the likelier, the others.',
      resolve: ({ choices = [] }) => choices,
    }),
    key: t.string({
      description: 'Names it in its drawing, for as long as it says the same.',
      resolve: keyOfWarning,
    }),
    isDismissed: t.boolean({ resolve: ({ isDismissed = false }) => isDismissed }),
  }),
});

const findingsOf = (row: Rows['drawing']): Findings => readJson('Drawing.findings', row);
const optionsOf = (row: Rows['drawing']): ReadOptions => readJson('Drawing.options', row);

Drawing.implement({
  description: 'An uploaded file: a drawing, a parts list or a job. A ZIP gives one for each file in it.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name', { description: 'Its path in the upload.' }),
    kind: t.expose('kind', { type: Kind }),
    removed: t.boolean({
      description: 'Only `changedSince` lists those that are.',
      resolve: ({ removedAt }) => removedAt !== null,
    }),
    size: t.exposeInt('size', { description: 'In bytes.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
    error: t.string({
      nullable: true,
      description: 'Why it gives no parts. `drawingReread` may mend that.',
      resolve: errorOf,
    }),
    refusal: t.field({
      type: Warning,
      nullable: true,
      description: 'The `error` with a code and parameters. Null also if release 0.1.0 read the file.',
      resolve: storedRefusal,
    }),
    warnings: t.field({ type: [Warning], resolve: warningsOf }),
    layers: t.field({ type: [Layer], resolve: (row) => findingsOf(row).layers ?? [] }),
    pens: t.field({ type: [Pen], resolve: (row) => findingsOf(row).pens ?? [] }),
    roles: t.field({
      type: [RoleSettingType],
      description: 'Of those that match a line, the last wins.',
      resolve: (row) => rolesOf(optionsOf(row), findingsOf(row)),
    }),
    format: t.string({
      nullable: true,
      description:
        'dxf, dwg, svg, pdf or lightburn. Null if nothing could be read, or its `readerVersion` is 1.',
      resolve: (row) => findingsOf(row).format,
    }),
    dpi: t.float({ nullable: true, resolve: (row) => optionsOf(row).dpi }),
    pocketDepth: t.float({
      nullable: true,
      description: 'The depth that was chosen for machining that has none, in millimetres.',
      resolve: (row) => optionsOf(row).pocketDepth,
    }),
    pages: t.intList({ nullable: true, resolve: (row) => optionsOf(row).pages }),
    unit: t.string({
      nullable: true,
      description: 'The unit that it was read in, as text.',
      resolve: (row) => findingsOf(row).unit,
    }),
    unitAssumed: t.boolean({
      description: 'The file declares no unit, and none was given.',
      resolve: (row) => findingsOf(row).unitBasis === 'assumed',
    }),
    chosenUnit: t.field({ type: DrawingUnit, nullable: true, resolve: (row) => optionsOf(row).unit }),
    dropBorder: t.boolean({ resolve: (row) => optionsOf(row).dropBorder ?? false }),
    sizes: t.stringList({ nullable: true, resolve: (row) => optionsOf(row).sizes }),
    gap: t.float({
      nullable: true,
      description: 'The gap tolerance that was chosen, in millimetres.',
      resolve: (row) => optionsOf(row).gap,
    }),
    preview: t.field({
      type: 'JSON',
      nullable: true,
      description:
        'All that is drawn, also if it gives no part: a list of `{ name, color, role, lines }`, one for each layer. `role` is "cut", "mark" or "ignore", and a line is a list of [x, y] in millimetres with y up. A layer may also have an `operation`, a `depth`, `texts` as `{ text, at, height, rotation }`, and `uses`: what became of each line, where they differ.',
      extensions: { cost: 50 },
      resolve: (row, _, context) => previewOf(context.enter(row), row.id),
    }),
    parts: t.field({
      type: [Part],
      resolve: (row, _, context) =>
        context.enter(row).load.all({ kind: 'part', by: 'drawingId', key: row.id }),
    }),
    project: t.field({
      type: Project,
      resolve: (row, _, context) => context.enter(row).load.parent('project', row.projectId),
    }),
    fileUrl: t.string({
      description: 'The file as it was uploaded.',
      resolve: ({ id }, _, { caller }) => `${caller.origin}/api/drawings/${id}/file`,
    }),
  }),
});

const Drawings = connectionOf(Drawing);

builder.objectField(Project, 'drawings', (t) =>
  t.field({
    type: Drawings,
    args: { ...pageArgs(t.arg), ...changedSinceArg(t.arg) },
    resolve: (row, args, context) =>
      pageOf(
        context.enter(row),
        { kind: 'drawing', by: 'projectId', key: row.id, where: changedSince(args) },
        args,
      ),
  }),
);

queryById('drawing', Drawing);
