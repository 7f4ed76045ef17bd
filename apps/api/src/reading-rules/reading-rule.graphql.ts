import type { Rows } from '../access/rows.ts';
import { DEPTH, LineTrait, LineUse } from '../drawings/uses.graphql.ts';
import { builder } from '../graphql/builder.ts';
import { mutation } from '../graphql/mutation.ts';
import { Organization } from '../graphql/objects.ts';
import { inside } from '../organizations/organization.graphql.ts';
import { createRule, deleteRule, rulesOf } from './reading-rules.ts';

const ReadingRule = builder.objectRef<Rows['readingRule']>('ReadingRule').implement({
  description:
    "What the lines of a layer, colour or line type are for. It is copied into a drawing's `roles` when that is first uploaded.",
  fields: (t) => ({
    id: t.exposeID('id'),
    by: t.expose('by', { type: LineTrait }),
    name: t.exposeString('name'),
    role: t.expose('role', { type: LineUse }),
    depth: t.exposeFloat('depth', { nullable: true, description: DEPTH }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

builder.objectField(Organization, 'readingRules', (t) =>
  t.field({
    type: [ReadingRule],
    description: 'At most 200, oldest first. Of those that match a line, the last wins.',
    resolve: (row, _, context) => rulesOf(inside(row, context)),
  }),
);

mutation('readingRuleCreate', {
  description:
    'Adds a rule for the next uploads, in place of any for the same lines. No stored drawing changes.',
  on: 'organization',
  needs: 'edit',
  input: (t) => ({
    by: t.field({ type: LineTrait, required: true }),
    name: t.string({
      required: true,
      description: 'In any case. A colour is as in CSS, or an AutoCAD index.',
    }),
    role: t.field({ type: LineUse, required: true }),
    depth: t.float({ description: DEPTH }),
  }),
  output: { readingRule: ReadingRule },
  run: async ({ tenant, input }) => ({ readingRule: await createRule(tenant, input) }),
});

mutation('readingRuleDelete', {
  description: 'The drawings that were uploaded under it keep their copies.',
  on: 'readingRule',
  needs: 'edit',
  output: { deletedId: 'ID' },
  run: async ({ tenant, row }) => ({ deletedId: await deleteRule(tenant, row) }),
});
