'use client';
import { range } from 'es-toolkit';
import { Checkbox } from '../../ui/field.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { type PartTask, type View, WIDE } from './cells.ts';
import { useChanges } from './changes.ts';
import { followGridKeys, pasteQuantities } from './grid-keys.ts';
import type { MaterialNames } from './line-values.ts';
import type { Part } from './operations.ts';
import { PartRows } from './part-rows.tsx';
import { RowGroup } from './row-group.tsx';
import type { Choice } from './use-choice.ts';
import { useLatestPart } from './use-contents.ts';

/** Rows are drawn and dropped so many at a time. */
const ROWS_AT_ONCE = 16;

export const RULE_HINTS = {
  rotation: 'The grain runs along the length of the stock',
  mirror: 'It may be flipped over',
  priority: 'When stock runs short, higher numbers are placed first',
  filler: 'Optional: it only goes into waste',
  ignoresGrain: 'It keeps its own angles on a material with grain',
  quality: 'The lowest quality of zone that it may lie on',
};

const LINE_COLUMNS = [
  { name: 'Material', hint: 'Each material and thickness is nested on its own stock' },
  { name: 'Customer', hint: 'Whom it is quoted and labelled for' },
  { name: 'Order', hint: "The customer's order number" },
  { name: 'Due', hint: 'When stock runs short, the earliest go first' },
].map((column) => ({ ...column, align: 'px-1.5 text-left' }));

const RULE_COLUMNS = [
  { name: 'Rotation', hint: RULE_HINTS.rotation, align: 'text-left' },
  { name: 'Mirror', hint: RULE_HINTS.mirror, align: 'text-center' },
  { name: 'Priority', hint: RULE_HINTS.priority, align: 'text-right' },
  { name: 'Filler', hint: RULE_HINTS.filler, align: 'text-center' },
  { name: 'Quality', hint: RULE_HINTS.quality, align: 'text-right' },
];

interface PartsTableProps {
  parts: readonly Part[];
  /** Each part's colour, by its id. */
  slots: ReadonlyMap<string, number>;
  /** The names that several lines have. */
  shared: ReadonlySet<string>;
  view: View;
  materials: MaterialNames;
  hasCounts: boolean;
  choice: Choice;
  onTask(task: PartTask, part: Part): void;
}

export function PartsTable(props: PartsTableProps) {
  const { parts, slots, shared, view, materials, hasCounts, choice, onTask } = props;
  const canEdit = useOrganization().viewerCanEdit;
  const apply = useChanges();
  const latest = useLatestPart();
  const isAll = choice.parts.length === parts.length;

  return (
    <div className="card">
      <table
        aria-label="Parts"
        aria-rowcount={parts.length + 1}
        className="data-table"
        onKeyDown={(event) => followGridKeys(event, parts, apply, latest)}
        onPaste={(event) => pasteQuantities(event, parts, apply, latest)}
      >
        <thead>
          <tr className="*:sticky *:top-0 *:z-10 *:bg-surface *:first:rounded-tl-lg *:last:rounded-tr-lg max-sm:*:px-1.5">
            {canEdit && (
              <th className="pr-0">
                <Checkbox
                  label="Choose all parts"
                  hideLabel
                  className="p-1 align-middle"
                  checked={isAll}
                  ref={(box) =>
                    void (box && Object.assign(box, { indeterminate: !isAll && choice.parts.length > 0 }))
                  }
                  onChange={() => choice.setAll(!isAll)}
                />
              </th>
            )}
            <th>Part</th>
            <th className="num">Quantity</th>
            {(view === 'line' ? LINE_COLUMNS : RULE_COLUMNS).map(({ name, hint, align }) => (
              <th key={name} className={`${WIDE} ${align}`}>
                <span
                  title={hint}
                  className="cursor-help underline decoration-edge decoration-dotted underline-offset-4"
                >
                  {name}
                </span>
              </th>
            ))}
            <th>
              <span className="sr-only">More</span>
            </th>
          </tr>
        </thead>
        {range(0, parts.length, ROWS_AT_ONCE).map((start) => (
          <RowGroup key={start} rows={Math.min(ROWS_AT_ONCE, parts.length - start)} isFirst={start === 0}>
            {() => (
              <PartRows
                parts={parts.slice(start, start + ROWS_AT_ONCE)}
                hasCounts={hasCounts}
                propsOf={({ id, name }, offset) => ({
                  ...{ view, materials, canEdit, apply, onTask },
                  index: start + offset,
                  slot: slots.get(id) ?? 0,
                  isChosen: choice.ids.has(id),
                  hasNamesake: shared.has(name),
                  onChoose: choice.toggle,
                })}
              />
            )}
          </RowGroup>
        ))}
      </table>
    </div>
  );
}
