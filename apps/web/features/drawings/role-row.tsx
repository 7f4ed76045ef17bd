'use client';
import type { LineTrait, LineUse, RoleSettingInput } from '../../api/generated/graphql.ts';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { SelectField } from '../../ui/field.tsx';
import { LengthField } from '../../ui/number-field.tsx';
import type { ReadingRule } from '../reading-rules/operations.ts';
import { SaveRule } from '../reading-rules/save-rule.tsx';
import type { Drawing } from './fixes.tsx';
import { roleText, TRAITS, USES } from './uses.ts';

/** The lines of one layer, colour or line type, and what became of them. */
export interface Lines {
  readonly by: LineTrait;
  readonly name: string;
  readonly color: string | null;
  readonly uses: readonly LineUse[];
  readonly depth: number | null;
  readonly count: number;
}

/** The API also takes a colour by a word or an index, and solid lines as "continuous". No row has such a name. */
export const isKnownByName = ({ by, name }: Pick<Lines, 'by' | 'name'>): boolean =>
  by === 'COLOR' ? /^#[\da-f]{6}$/i.test(name) : by === 'LAYER' || !/^continuous$/i.test(name);

interface RoleRowProps {
  lines: Lines;
  setting?: Drawing['roles'][number];
  /** The organization's, once they are known. */
  rules?: readonly ReadingRule[];
  onChange(change: RoleSettingInput): void;
  onLight(layer: string | undefined): void;
}

export function RoleRow({ lines, setting, rules, onChange, onLight }: RoleRowProps) {
  const format = useFormat();
  const { by, name, color, uses } = lines;
  const label = by === 'LAYER' ? name : `${TRAITS[by].toLowerCase()} ${name}`;
  const role = setting?.role ?? (uses.length === 1 ? uses[0] : undefined);
  const depth = setting ? setting.depth : lines.depth;
  const outcome = uses.map((use) => roleText(use, uses.length === 1 ? lines.depth : null, format.length));
  function choose(chosen: LineUse | ''): void {
    onChange(chosen ? { by, name, role: chosen, depth: USES[chosen].hasDepth ? depth : null } : { by, name });
  }
  return (
    <li
      className="flex flex-col gap-1.5"
      onPointerEnter={() => onLight(name)}
      onPointerLeave={() => onLight(undefined)}
      onFocus={() => onLight(name)}
      onBlur={() => onLight(undefined)}
    >
      <div className="flex items-center gap-2">
        <span
          className="size-3 shrink-0 rounded-full border border-edge"
          style={{ backgroundColor: (by !== 'LINE_TYPE' && color) || undefined }}
        />
        <span className="min-w-0 grow leading-tight">
          <span className="block truncate" title={name}>
            {name || 'No layer'}
          </span>
          <span className="text-muted text-xs">
            {lines.count > 0
              ? `${count(lines.count, 'line')} · ${outcome.join(' and ')}`
              : isKnownByName(lines)
                ? 'Not in this file'
                : TRAITS[by]}
          </span>
        </span>
        {name && (
          <SelectField
            className="w-30 shrink-0"
            label={`Role of ${label}`}
            hideLabel
            value={setting?.role ?? ''}
            onChange={({ target }) => choose(target.value as LineUse | '')}
          >
            <option value="">Automatic</option>
            {Object.entries(USES).map(([use, look]) => (
              <option key={use} value={use}>
                {look.name}
              </option>
            ))}
          </SelectField>
        )}
      </div>
      <div className="flex items-center justify-end gap-2 empty:hidden">
        {setting?.isFromRule && <Badge tone="info">From a rule</Badge>}
        {setting && !setting.isFromRule && rules && <SaveRule {...{ setting, label, rules }} />}
        {name && role && USES[role].hasDepth && (
          <LengthField
            className="w-30 shrink-0"
            label={`Depth of ${label}`}
            hideLabel
            placeholder="Depth"
            min={0.001}
            max={1000}
            value={depth}
            onCommit={(typed, was) => typed !== was && onChange({ by, name, role, depth: typed })}
          />
        )}
      </div>
    </li>
  );
}
