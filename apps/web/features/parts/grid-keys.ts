// The table as a spreadsheet. A cell's control names the rules that it edits in `data-column`.
import { MAX_COPIES } from '@offcut/model';
import type { ClipboardEvent, KeyboardEvent } from 'react';
import { toast } from '../../ui/toast.tsx';
import { type ApplyChanges, rulesOf } from './changes.ts';
import type { Part } from './operations.ts';

const PAGE = 10;
/** Rows count from 1, and the first is the heading. */
const FIRST_ROW = 2;

function cellOf({ target }: KeyboardEvent | ClipboardEvent) {
  const control = target as HTMLElement;
  const row = control.closest('tr');
  const { column } = control.dataset;
  return row && column
    ? { control, column, index: Number(row.getAttribute('aria-rowindex')) - FIRST_ROW }
    : undefined;
}

/** The arrows, Enter and the page keys move within a column, and Ctrl+D copies the cell above and moves down. */
export function followGridKeys(
  event: KeyboardEvent<HTMLTableElement>,
  parts: readonly Part[],
  apply: ApplyChanges,
  latest: (part: Part) => Part,
): void {
  const cell = cellOf(event);
  if (!cell || event.altKey) return;
  const { control, column, index } = cell;
  const isCopying = (event.ctrlKey || event.metaKey) && event.key === 'd' && column !== 'chosen';
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: PAGE,
    PageUp: -PAGE,
    Enter: event.shiftKey ? -1 : 1,
  };
  const step = isCopying ? 1 : steps[event.key];
  if (!step) return;
  event.preventDefault();
  const row = FIRST_ROW + Math.max(0, Math.min(parts.length - 1, index + step));
  const next = event.currentTarget.querySelector<HTMLElement>(
    `[aria-rowindex="${row}"] [data-column="${column}"]`,
  );
  // This ends what was being typed, also in the last row, where the focus stays.
  control.blur();
  (next ?? control).focus();
  if (isCopying && index > 0)
    apply([{ part: latest(parts[index]), rules: rulesOf(latest(parts[index - 1]), column.split(' ')) }]);
}

/** A column of numbers from a spreadsheet fills the quantities downward. */
export function pasteQuantities(
  event: ClipboardEvent,
  parts: readonly Part[],
  apply: ApplyChanges,
  latest: (part: Part) => Part,
): void {
  const cell = cellOf(event);
  // Empty cells at the top are not trimmed away, or every quantity would land in the row above its own.
  const lines = event.clipboardData.getData('text').trimEnd().split(/\r?\n/);
  if (cell?.column !== 'quantity' || lines.length < 2) return;
  // Several columns are a list, which the page takes.
  if (lines.some((line) => line.trim().includes('\t'))) return;
  event.preventDefault();
  const stray = lines.findIndex((line) => !/^\s*\d+\s*$/.test(line) || Number(line) > MAX_COPIES);
  const room = parts.length - cell.index;
  if (stray >= 0) toast.error(`Nothing was pasted: line ${stray + 1} is not a quantity.`);
  else if (lines.length > room)
    toast.error(`Nothing was pasted: there are ${lines.length} lines, and room for ${room}.`);
  else {
    // Ends what was being typed in the cell, which would otherwise be saved later, over what is pasted.
    cell.control.blur();
    const seen = [latest(parts[cell.index]), ...parts.slice(cell.index + 1)];
    apply(lines.map((line, offset) => ({ part: seen[offset], rules: { quantity: Number(line) } })));
    cell.control.focus();
  }
}
