import { builder } from '../graphql/builder.ts';
import { Job } from '../graphql/objects.ts';
import { CHANGE_KINDS, type Change } from './change.ts';
import { changesSince } from './changes-since.ts';

const Kind = builder.enumType('ProjectChangeKind', { values: CHANGE_KINDS });

const ProjectChange = builder.objectRef<Change>('ProjectChange').implement({
  fields: (t) => ({
    kind: t.expose('kind', { type: Kind }),
    name: t.exposeString('name', { description: 'Of the part or the stock, as the job has it.' }),
    before: t.exposeInt('before', { nullable: true, description: 'A quantity, or for a price cents.' }),
    after: t.exposeInt('after', { nullable: true }),
    message: t.exposeString('message'),
  }),
});

builder.objectField(Job, 'changesSince', (t) =>
  t.field({
    type: [ProjectChange],
    description:
      "How its project's parts and stock now differ from what it nested. Empty if it is up to date, or was given a `document`.",
    extensions: { cost: 200 },
    resolve: (row, _, context) => changesSince(context.enter(row), row),
  }),
);
