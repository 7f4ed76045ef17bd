import { readJson } from '@offcut/db';
import { boxLength, boxWidth, ringBounds, shapeArea } from '@offcut/geometry';
import { OperationCountType } from '../drawings/uses.graphql.ts';
import { builder } from '../graphql/builder.ts';
import {
  changedSince,
  changedSinceArg,
  connectionOf,
  pageArgs,
  pageOf,
  queryById,
} from '../graphql/fields.ts';
import { Drawing, Material, Part, Project } from '../graphql/objects.ts';
import { oneLine } from '../input/checks.ts';
import { hasCounts } from './has-counts.ts';
import { operationsOf } from './operations.ts';
import { partOfRow, shapeOf } from './part-document.ts';
import { thumbnailMarks } from './thumbnail-marks.ts';

Part.implement({
  description: 'A shape to cut, with how many and how it may lie. It is a line of the order.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name', {
      description:
        "The part's id in jobs, layouts and cut files. Lines for other materials, customers, orders or dates may share it.",
    }),
    quantity: t.exposeInt('quantity', { description: 'At 0 it is left out of jobs.' }),
    drawnQuantity: t.int({
      description: 'How many its drawing holds. Of a pattern piece, that is how many one garment takes.',
      resolve: (row) => (row.drawingId && readJson('Part.origin', row).drawn?.quantity) || 1,
    }),
    removed: t.exposeBoolean('removed', { description: 'Only `changedSince` lists those that are.' }),
    freeRotation: t.boolean({ resolve: (row) => readJson('Part.rotations', row) === 'free' }),
    rotations: t.floatList({
      description: 'The angles allowed, in degrees. Empty with `freeRotation`.',
      resolve(row) {
        const rotations = readJson('Part.rotations', row);
        return rotations === 'free' ? [] : rotations;
      },
    }),
    tilt: t.exposeFloat('tilt', { description: 'How far it may turn either side of a listed angle.' }),
    mirror: t.exposeBoolean('mirror'),
    priority: t.exposeInt('priority', {
      description: 'When stock runs short, higher numbers are placed first.',
    }),
    filler: t.exposeBoolean('filler', { description: 'Optional: it goes only into waste.' }),
    minQuality: t.exposeFloat('minQuality', {
      nullable: true,
      description: 'It may lie on zones of this quality or higher. If null, on none.',
    }),
    materialId: t.exposeID('materialId', { nullable: true }),
    material: t.field({
      type: Material,
      nullable: true,
      resolve: (row, _, context) => context.enter(row).load.one('material', row.materialId),
    }),
    customer: t.exposeString('customer', { nullable: true }),
    orderNumber: t.exposeString('orderNumber', { nullable: true }),
    due: t.exposeString('due', { nullable: true, description: 'As `2027-03-31`.' }),
    ignoresGrain: t.exposeBoolean('ignoresGrain', {
      description: 'It turns as its own rules allow, also on a material with grain.',
    }),
    outline: t.field({
      type: 'JSON',
      description: 'A ring: a list of [x, y] or [x, y, bulge].',
      extensions: { blank: [] },
      resolve: (row) => shapeOf(row).outline,
    }),
    holes: t.field({
      type: 'JSON',
      description: 'A list of rings.',
      extensions: { blank: [] },
      resolve: (row) => shapeOf(row).holes,
    }),
    document: t.field({
      type: 'JSON',
      description: 'As a part of a job, with the marks and texts of its `source`.',
      resolve: partOfRow,
    }),
    operations: t.field({
      type: [OperationCountType],
      description: 'What is done to it besides cutting through. The curves are in its `document`.',
      resolve: (row) => operationsOf([shapeOf(row)]),
    }),
    thumbnailMarks: t.field({
      type: 'JSON',
      description:
        'Its largest marks in 160 points at most, as `{ operation, closed, fill, line }`. A line is a list of [x, y].',
      extensions: { blank: [] },
      resolve: (row) => thumbnailMarks(shapeOf(row)),
    }),
    length: t.float({
      description: 'Along x, in millimetres.',
      resolve: (row) => boxLength(ringBounds(shapeOf(row).outline)),
    }),
    width: t.float({
      description: 'Along y, in millimetres.',
      resolve: (row) => boxWidth(ringBounds(shapeOf(row).outline)),
    }),
    area: t.float({ description: 'In mm², without its holes.', resolve: (row) => shapeArea(shapeOf(row)) }),
    reshaped: t.exposeBoolean('reshaped', {
      description: "Its shape was edited, and no longer follows its drawing's.",
    }),
    drawingId: t.exposeID('drawingId', { nullable: true }),
    drawing: t.field({
      type: Drawing,
      nullable: true,
      resolve: (row, _, context) => context.enter(row).load.one('drawing', row.drawingId),
    }),
    project: t.field({
      type: Project,
      resolve: (row, _, context) => context.enter(row).load.parent('project', row.projectId),
    }),
  }),
});

const Parts = connectionOf(Part);

builder.objectField(Project, 'parts', (t) =>
  t.field({
    type: Parts,
    description: 'Oldest first.',
    args: {
      ...pageArgs(t.arg),
      ...changedSinceArg(t.arg),
      ids: t.arg.idList({ description: 'Only these.' }),
    },
    resolve: (row, args, context) =>
      pageOf(
        context.enter(row),
        {
          kind: 'part',
          by: 'projectId',
          key: row.id,
          where: { ...changedSince(args), ...(args.ids && { AND: { id: { in: args.ids.map(oneLine) } } }) },
        },
        args,
      ),
  }),
);

builder.objectField(Project, 'hasCounts', (t) =>
  t.boolean({
    description: 'Whether any of its parts has been on an accepted layout.',
    resolve: (row, _, context) => hasCounts(context.enter(row), row.id),
  }),
);

queryById('part', Part);
