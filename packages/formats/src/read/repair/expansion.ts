import { quote } from '@offcut/model';
import { DRAWING_LIMITS } from '../limits.ts';
import type { Report } from '../report.ts';

export interface Contents<Item> {
  readonly name: string;
  /** What the item draws itself. */
  readonly own: number;
  readonly children: readonly (readonly [child: Item, copies: number])[];
}

export const tooDeep = `the drawing is nested more than ${DRAWING_LIMITS.depth} levels deep. Ungroup or explode it.`;

/**
 * Refuses a drawing whose blocks or `use` elements contain themselves, nest too deeply or multiply past the
 * limit. Each is counted once, so this is quick however large the expansion would be.
 */
export function checkExpansion<Item>(
  root: Item,
  contentsOf: (item: Item) => Contents<Item>,
  report: Report,
): void {
  const measured = new Map<Item, { size: number; height: number }>();
  const open = new Set<Item>();
  const measure = (item: Item): { size: number; height: number } => {
    const known = measured.get(item);
    if (known) return known;
    const { name, own, children } = contentsOf(item);
    if (open.has(item))
      throw report.refusal(`${quote(name)} contains itself. Remove the circular reference.`);
    if (open.size > DRAWING_LIMITS.depth) throw report.refusal(tooDeep);
    open.add(item);
    const total = { size: own, height: 0 };
    for (const [child, copies] of children) {
      const { size, height } = measure(child);
      total.size += copies * Math.max(1, size);
      total.height = Math.max(total.height, height + 1);
    }
    open.delete(item);
    measured.set(item, total);
    return total;
  };
  const { size, height } = measure(root);
  if (height > DRAWING_LIMITS.depth) throw report.refusal(tooDeep);
  report.entities.spend(size);
}
