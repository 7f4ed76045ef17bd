'use client';
import { Check } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { keyOfLines } from '../drawings/uses.ts';
import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf, useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { CREATE_RULE, type ReadingRule } from './operations.ts';

interface SaveRuleProps {
  setting: Omit<ReadingRule, 'id'>;
  /** Of the lines. */
  label: string;
  rules: readonly ReadingRule[];
}

/** Makes a role that was set in one drawing a rule of the organization. */
export function SaveRule({ setting, label, rules }: SaveRuleProps) {
  const { id: organizationId, viewerCanEdit } = useOrganization();
  const save = useSave(CREATE_RULE);
  const { by, name, role, depth } = setting;
  const sent = entriesOf(useEntries(), CREATE_RULE).map(({ input }) => input);
  const rule = [...rules, ...sent].findLast((each) => keyOfLines(each) === keyOfLines(setting));
  if (rule?.role === role && rule.depth === depth)
    return (
      <span className="flex h-8 items-center gap-1.5 px-2.5 text-muted text-xs">
        <Check className="size-4 text-good" />
        Used for next uploads
      </span>
    );
  if (!viewerCanEdit) return null;
  return (
    <Button
      size="sm"
      variant="ghost"
      aria-label={`Use for next uploads: ${label}`}
      onClick={() => save({ organizationId, by, name, role, depth })}
    >
      Use for next uploads
    </Button>
  );
}
