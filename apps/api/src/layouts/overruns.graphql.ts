import { Warning } from '../drawings/drawing.graphql.ts';
import { builder } from '../graphql/builder.ts';
import { Layout, Part, Project } from '../graphql/objects.ts';
import { documentsOf } from './documents.ts';
import { collisionsIn, type Overrun, overrunsIn } from './overruns.ts';

const OverrunType = builder.objectRef<Overrun>('Overrun').implement({
  description: 'A part with a pocket, groove or drilled hole that runs past its edge.',
  fields: (t) => ({
    part: t.expose('part', { type: Part }),
    reach: t.exposeFloat('reach', {
      description: 'How far, in millimetres. That much spacing and margin is enough.',
    }),
  }),
});

builder.objectField(Project, 'overruns', (t) =>
  t.field({
    type: [OverrunType],
    description: 'Of the parts that have a quantity, the furthest first. Nesting leaves no room for them.',
    extensions: { cost: 5000 },
    resolve: (row, _, context) => overrunsIn(context.enter(row), row.id),
  }),
);

builder.objectField(Layout, 'warnings', (t) =>
  t.field({
    type: [Warning],
    description:
      'What holds for all its cut files: `overrun-collides`, where machining lands on a neighbour or off the stock.',
    extensions: { cost: 5000 },
    async resolve(row, _, context) {
      const tenant = context.enter(row);
      return collisionsIn(tenant.run, await documentsOf(tenant, row));
    },
  }),
);
