// Choosing the few sheets that one search works on, so that its cost does not grow with the job.
import { usedLength } from '@offcut/model';
import { looseParts, type Plan, type PlannedSheet } from '../../problem/plan.ts';
import { type Context, World } from '../kernel/world.ts';

/** The largest x that a part on the sheet reaches, unless it rides on the end wall. */
export function reachOf({ catalog: { job } }: Context, { placements }: PlannedSheet): number {
  return usedLength(job, { placements: placements.filter(({ rides }) => !rides) }) - job.margin;
}

const verdicts = new WeakMap<PlannedSheet, boolean>();

/**
 * A sheet from a lattice or a rectangle packing can be valid and yet overlap in the working shapes, which are
 * a little larger. A search that included it might never come clear.
 */
function isWorkable(context: Context, sheet: PlannedSheet): boolean {
  let verdict = verdicts.get(sheet);
  if (verdict === undefined) {
    const world = new World(context, [sheet]);
    verdict = world.kernel.findContacts(0) <= 2 * context.catalog.tolerance;
    verdicts.set(sheet, verdict);
  }
  return verdict;
}

/** The indexes of sheets to search together with the chosen ones, emptier sheets more often. */
export function companions(
  context: Context,
  plan: Plan,
  chosen: readonly number[],
  most = context.tuning.focus.mostSheets,
): number[] {
  const { catalog, random } = context;
  const { mostParts, noise } = context.tuning.focus;
  const candidates = [...plan.keys()]
    .filter((index) => !chosen.includes(index))
    .map((index) => ({ index, key: catalog.fullness(plan[index]) + noise * random.next() }))
    .sort((a, b) => a.key - b.key);
  const indexes: number[] = [];
  let parts = chosen.reduce((sum, index) => sum + looseParts(plan[index]).length, 0);
  for (const { index } of candidates.slice(0, 2 * most)) {
    if (indexes.length >= most || (indexes.length > 0 && parts > mostParts)) break;
    if (!isWorkable(context, plan[index])) continue;
    indexes.push(index);
    parts += looseParts(plan[index]).length;
  }
  return indexes;
}

/** The plan with the sheets at these indexes replaced, and those that are now empty gone. */
export function replaceSheets(plan: Plan, indexes: readonly number[], sheets: Plan): Plan {
  const replaced = [...plan];
  for (const [at, sheet] of sheets.entries()) replaced[indexes[at] ?? replaced.length] = sheet;
  return replaced.filter((sheet) => sheet.anchored || sheet.placements.length > 0);
}

/** The plan with its emptiest sheet last, where it is shortened. */
export function emptiestLast({ catalog }: Context, plan: Plan): Plan {
  const free = plan.filter((sheet) => !sheet.anchored);
  if (free.length < 2) return plan;
  const emptiest = free.reduce((a, b) => (catalog.fullness(b) <= catalog.fullness(a) ? b : a));
  return [...plan.toSpliced(plan.lastIndexOf(emptiest), 1), emptiest];
}
