// What a drawing's lines are taken for.

import type { Use } from '@offcut/model';
import { builder, type Types } from '../graphql/builder.ts';
import type { OperationCount } from '../parts/operations.ts';
import type { Findings, RoleSetting } from './stored-drawing.ts';

export const LayerRole = builder.enumType('LayerRole', {
  values: {
    CUT: { value: 'cut' },
    MARK: { value: 'mark', description: 'Engraved or drawn, not cut.' },
    IGNORE: { value: 'ignore' },
  } as const,
});

export const LineUse = builder.enumType('LineUse', {
  description: 'Only CUT goes through the material. To `LayerRole`, all others but IGNORE are MARK.',
  values: {
    CUT: { value: 'cut' },
    MARK: { value: 'mark', description: 'Only drawn on the part.' },
    POCKET: { value: 'pocket' },
    GROOVE: { value: 'groove' },
    DRILL: { value: 'drill' },
    ENGRAVE: { value: 'engrave' },
    BEND: { value: 'bend' },
    SEAM: { value: 'seam' },
    IGNORE: { value: 'ignore' },
  } as const,
});

export const LineTrait = builder.enumType('LineTrait', {
  description: 'What lines are picked by.',
  values: { LAYER: { value: 'layer' }, COLOR: { value: 'color' }, LINE_TYPE: { value: 'lineType' } } as const,
});

export const DEPTH = 'In millimetres below the face.';

type Lines = NonNullable<Findings['layers']>[number];

const usesOf = ({ uses, operation, role }: Lines): readonly Use[] => uses ?? [operation ?? role];

const found = {
  depth: { nullable: true, description: DEPTH },
  count: { description: 'How many lines and contours it has.' },
} as const;

/** What a layer and a pen both have. */
const linesFields = (t: PothosSchemaTypes.ObjectFieldBuilder<Types, Lines>) => ({
  color: t.exposeString('color', { nullable: true }),
  role: t.expose('role', { type: LayerRole, description: 'What was made of it.' }),
  operation: t.expose('operation', {
    type: LineUse,
    nullable: true,
    description: 'Where all its marks have the same.',
  }),
  depth: t.exposeFloat('depth', found.depth),
  count: t.exposeInt('count', found.count),
  uses: t.field({
    type: [LineUse],
    description: 'Several, where something else sets some of its lines apart.',
    resolve: usesOf,
  }),
});

export const Layer = builder.objectRef<Lines>('DrawingLayer').implement({
  fields: (t) => ({
    name: t.exposeString('name', {
      description:
        'Its colour, in a file without layers. Empty for lines that have neither, whose role cannot be set.',
    }),
    ...linesFields(t),
  }),
});

export const Pen = builder.objectRef<NonNullable<Findings['pens']>[number]>('DrawingPen').implement({
  description: 'The lines of one colour or line type, on all layers.',
  fields: (t) => ({
    by: t.expose('by', { type: LineTrait }),
    name: t.exposeString('name'),
    ...linesFields(t),
  }),
});

export const RoleSettingType = builder.objectRef<RoleSetting>('RoleSetting').implement({
  description: 'The role that was given to all lines of a layer, colour or line type.',
  fields: (t) => ({
    by: t.expose('by', { type: LineTrait }),
    name: t.exposeString('name'),
    role: t.expose('role', { type: LineUse }),
    depth: t.exposeFloat('depth', found.depth),
    isFromRule: t.boolean({
      description: "It was one of the organization's `readingRules` when the file was first uploaded.",
      resolve: ({ optional = false }) => optional,
    }),
  }),
});

export const OperationCountType = builder.objectRef<OperationCount>('OperationCount').implement({
  fields: (t) => ({
    operation: t.expose('operation', { type: LineUse }),
    depth: t.exposeFloat('depth', found.depth),
    count: t.exposeInt('count', found.count),
  }),
});
