import { mutation } from '../graphql/mutation.ts';
import { Part } from '../graphql/objects.ts';
import { checkName } from '../input/checks.ts';
import { checkNameIsFree, checkRules, chosenParts, rulesInput } from './part-input.ts';

mutation('partUpdate', {
  description: 'Changes what is given.',
  on: 'part',
  needs: 'edit',
  input: (t) => ({ name: t.string(), ...rulesInput(t) }),
  output: { part: Part },
  run: ({ tenant, row, input }) =>
    tenant.change(async (tx) => {
      const name = checkName(input.name);
      if (name && name !== row.name) await checkNameIsFree(tx, row.projectId, name);
      return { part: await tx.part.update({ where: { id: row.id }, data: { name, ...checkRules(input) } }) };
    }),
});

mutation('partsUpdate', {
  description: 'Gives many parts of a project the same values.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({ partIds: t.idList({ required: true }), ...rulesInput(t) }),
  output: { parts: [Part] as [typeof Part] },
  run: ({ tenant, row, input }) =>
    tenant.change(async (tx) => {
      const where = await chosenParts(tx, row.id, input.partIds);
      await tx.part.updateMany({ where, data: checkRules(input) });
      return { parts: await tx.part.findMany({ where, orderBy: { id: 'asc' } }) };
    }),
});
