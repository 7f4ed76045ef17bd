import { mutation } from '../graphql/mutation.ts';
import { Project } from '../graphql/objects.ts';
import { checkName } from '../input/checks.ts';
import { checkChoices, StockChoiceInput } from '../stock/stock-choice.ts';
import { checkChoice } from '../strategies/choice.ts';
import { checkSettings, settingsInput, settingsOf } from './project-settings.ts';

mutation('projectUpdate', {
  description: 'Changes what is given.',
  on: 'project',
  needs: 'edit',
  input: (t) => ({
    name: t.string(),
    stock: t.field({ type: [StockChoiceInput], description: 'All the stock that its jobs may use.' }),
    ...settingsInput(t),
  }),
  output: { project: Project },
  run: ({ tenant, row: { id, organizationId }, input, context }) =>
    tenant.change(async (tx) => {
      if (input.stock) {
        const choices = await checkChoices(tx, input.stock);
        await tx.projectStock.deleteMany({ where: { projectId: id } });
        await tx.projectStock.createMany({
          data: choices.map(({ stockItem, quantity }) => ({
            organizationId,
            projectId: id,
            stockItemId: stockItem.id,
            quantity,
          })),
        });
      }
      const saved = settingsOf(await tx.project.findFirstOrThrow({ where: { id } }));
      const settings = {
        ...saved,
        ...checkSettings(context.services, input),
        ...(await checkChoice(context.services, input, saved)),
      };
      return {
        project: await tx.project.update({ where: { id }, data: { name: checkName(input.name), settings } }),
      };
    }),
});
