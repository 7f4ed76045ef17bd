import { placedCounts, type Sheet } from '@offcut/model';
import type { PlannedSheet, Wanted } from '../../problem/plan.ts';
import { type Want, withoutPlaced } from '../demand.ts';
import type { Context } from '../kernel/world.ts';
import { packSheet } from '../start/pack-sheet.ts';
import { forceIn } from './force-in.ts';
import type { Task } from './task.ts';

/** Adds wanted parts to one sheet for as long as it is driven, and reports each fuller sheet. */
export function* topUp(
  context: Context,
  start: Sheet,
  wanted: readonly Wanted[],
  report: (sheet: Sheet) => void,
): Task<void> {
  const { catalog, random } = context;
  let sheet: PlannedSheet = start;
  let wants = wanted.map(({ part, count }, order): Want => ({ part, count, rank: -order }));
  const accept = (fuller: PlannedSheet): void => {
    const before = placedCounts([{ ...sheet, repeat: 1 }]);
    const added = fuller.placements.filter(({ part }) => {
      before.set(part, (before.get(part) ?? 0) - 1);
      return (before.get(part) ?? 0) < 0;
    });
    wants = withoutPlaced(wants, added);
    sheet = fuller;
    report(sheet);
  };
  for (let changed = true; ; yield) {
    if (changed) accept(packSheet(context, sheet, wants));
    const free = catalog.capacity(sheet.stock) - catalog.areaOn(sheet);
    const want = random.pickEarly(
      wants.filter(({ part }) => catalog.area(part) <= free && catalog.mayFit(part, sheet.stock)),
    );
    if (!want) return;
    const fuller = yield* forceIn(context, [sheet], [want.part], context.tuning.separate.quick);
    changed = fuller !== undefined;
    if (fuller) accept(fuller[0]);
  }
}
