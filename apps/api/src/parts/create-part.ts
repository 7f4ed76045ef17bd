import { mutation } from '../graphql/mutation.ts';
import { Part } from '../graphql/objects.ts';
import { checkName, invalid } from '../input/checks.ts';
import { freeName, MOST_PARTS } from './part-document.ts';
import { checkRules, checkShape, rulesInput, shapeInput } from './part-input.ts';

mutation('partCreate', {
  description: 'Adds a part that has no drawing. A name that is taken gets a number.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ name: t.string({ required: true }), ...shapeInput(t), ...rulesInput(t) }),
  output: { part: Part },
  async run({ tenant, row: { id: projectId, organizationId }, input }) {
    const data = { organizationId, projectId, ...checkRules(input), shape: await checkShape(tenant, input) };
    return tenant.change(async (tx) => {
      const others = await tx.part.findMany({ where: { projectId, removed: false }, select: { name: true } });
      if (others.length >= MOST_PARTS)
        throw invalid('projectId', `A project holds ${MOST_PARTS} different parts. Split the order.`);
      const name = freeName(checkName(input.name), new Set(others.map((part) => part.name)));
      return { part: await tx.part.create({ data: { ...data, name } }) };
    });
  },
});
