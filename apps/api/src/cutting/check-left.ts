import type { Transaction } from '@offcut/db';
import { partOf, quote } from '@offcut/model';
import { dealCopies, type NestLine } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import { among, leftOf, lineCounts } from './line-counts.ts';
import type { FloorNest } from './nest.ts';
import type { CutSheets } from './settle.ts';
import { keyOf } from './sheets.ts';

/** Fillers, and what a filled sheet holds beyond the quantities, are extra on purpose. */
function requiredOnUncut(nest: FloorNest, cut: CutSheets): Map<NestLine, number> {
  const required = new Map<NestLine, number>();
  for (const sheet of dealCopies(nest))
    for (const { line, number } of cut.has(keyOf(sheet)) ? [] : sheet.copies)
      if (number <= line.quantity && !partOf(nest.job, line.part).filler)
        required.set(line, 1 + (required.get(line) ?? 0));
  return required;
}

/** Refuses a layout, not yet accepted, whose uncut sheets hold more of a line than is left of it. */
export async function checkLeft(tx: Transaction, nest: FloorNest, cut: CutSheets): Promise<void> {
  if (!nest.isOfProject) return;
  const required = [...requiredOnUncut(nest, cut)];
  const ids = required.map(([{ id }]) => id);
  const rows = await tx.part.findMany({
    where: { projectId: nest.projectId, removed: false, id: among(ids) },
    select: { id: true, quantity: true },
  });
  const ordered = new Map(rows.map(({ id, quantity }) => [id, quantity]));
  const counts = await lineCounts(tx, nest.projectId, ids);
  const left = ({ id }: NestLine): number => leftOf(ordered.get(id) ?? 0, counts.get(id));
  const [first, ...others] = required.filter(([line, copies]) => copies > left(line));
  if (!first) return;
  const [line, copies] = first;
  const whose = line.customer ? ` for ${line.customer}` : '';
  const more = others.length > 0 ? ` The same goes for ${others.length} more of its lines.` : '';
  throw new Refusal(
    'MORE_THAN_LEFT',
    `The layout holds ${copies} of ${quote(line.name)}${whose}, and the order has ${left(line)} left to nest.${more} Nest what is left, or accept the extra copies.`,
    'allowExtra',
  );
}
