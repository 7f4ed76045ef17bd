'use client';
import { Layers } from 'lucide-react';
import { useFormat } from '../../format/use-format.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { toast } from '../../ui/toast.tsx';
import { roleText, TRAITS } from '../drawings/uses.ts';
import { ListColumnsSection } from '../lists/list-columns-section.tsx';
import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf, useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { DeleteCell } from './delete-cell.tsx';
import { CREATE_RULE, DELETE_RULE, type ReadingRule, useReadingRules } from './operations.ts';

function RuleTable({ rules }: { rules: readonly ReadingRule[] }) {
  const format = useFormat();
  const organizationId = useOrganization().id;
  const [create, remove] = [useSave(CREATE_RULE), useSave(DELETE_RULE)];
  const leaving = new Set(entriesOf(useEntries(), DELETE_RULE).map(({ input }) => input.readingRuleId));
  const left = rules.filter(({ id }) => !leaving.has(id));
  async function deleteRule({ id, by, name, role, depth }: ReadingRule): Promise<void> {
    const undo = { label: 'Undo', run: () => create({ organizationId, by, name, role, depth }) };
    if (await remove({ readingRuleId: id })) toast(`Deleted the rule for ${name}`, { action: undo });
  }
  if (left.length === 0)
    return (
      <EmptyState icon={Layers} title="No rules yet">
        Open a drawing, give a layer, colour or line type its role, and choose Use for next uploads.
      </EmptyState>
    );
  return (
    <Table label="Reading rules">
      <thead>
        <tr>
          <th>Lines</th>
          <th>Role</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {left.map((rule) => (
          <tr key={rule.id}>
            <td className="wrap-anywhere">
              <span className="flex items-center gap-2 font-medium">
                {rule.by === 'COLOR' && (
                  <span
                    className="size-3 shrink-0 rounded-full border border-edge"
                    style={{ backgroundColor: rule.name }}
                  />
                )}
                {rule.name}
              </span>
              <span className="text-muted text-xs">{TRAITS[rule.by]}</span>
            </td>
            <td>{roleText(rule.role, rule.depth, format.length)}</td>
            <DeleteCell label={`Delete the rule for ${rule.name}`} onDelete={() => deleteRule(rule)} />
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function ReadingRulesPage() {
  return (
    <>
      <Section
        title="Reading rules"
        description="Each new drawing is read by these, and keeps them. A change here changes no drawing that is stored. Where two match a line, the lower wins."
      >
        <Loaded query={useReadingRules()}>
          {({ organization }) => <RuleTable rules={organization?.readingRules ?? []} />}
        </Loaded>
      </Section>
      <ListColumnsSection />
    </>
  );
}
