import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, type Optional } from '../input/checks.ts';
import { type ChoiceInput, chooseStock } from '../stock/stock-choice.ts';
import { checkChoice } from '../strategies/choice.ts';
import { checkSettings, type SettingsInput, settingsOf } from './project-settings.ts';

type Changes = SettingsInput &
  Parameters<typeof checkChoice>[1] &
  Optional<{ name: string; stock: readonly ChoiceInput[] }>;

export function updateProject(
  tenant: Tenant,
  { id, organizationId }: Rows['project'],
  input: Changes,
): Promise<Rows['project']> {
  return tenant.change(async (tx) => {
    if (input.stock) await chooseStock(tx, { organizationId, projectId: id }, input.stock);
    const saved = settingsOf(await tx.project.findFirstOrThrow({ where: { id } }));
    const settings = {
      ...saved,
      ...checkSettings(tenant.services, input),
      ...(await checkChoice(tenant.services, input, saved)),
    };
    return tx.project.update({ where: { id }, data: { name: checkName(input.name), settings } });
  });
}
