import { countsIn, type Load, type Plan, planOf } from '../plan.ts';
import type { Problem } from '../problem.ts';

/** The plan with the loads at `chosen` packed afresh by `solve`, on any stock that the others leave. */
export function repack(
  problem: Problem,
  plan: Plan,
  chosen: ReadonlySet<number>,
  solve: (smaller: Problem) => Plan,
): Plan {
  const kept = plan.loads.filter((_, at) => !chosen.has(at));
  const counts = countsIn(
    problem,
    plan.loads.filter((_, at) => chosen.has(at)),
  );
  const present = problem.kinds
    .map((kind, at) => ({ ...kind, count: counts[at] }))
    .filter(({ count }) => count > 0);
  const kinds = present.map((old, kind) => ({
    ...old,
    tier: 0,
    footprints: old.footprints.map((footprint) => ({ ...footprint, kind })),
  }));
  const spare = problem.bins
    .map((bin) => ({ bin, quantity: bin.quantity - kept.filter((load) => load.bin === bin).length }))
    .filter(({ quantity }) => quantity > 0);
  const bins = spare.map(({ bin, quantity }) => ({ ...bin, quantity }));

  const repacked = solve({ ...problem, kinds, bins }).loads.map(
    ({ bin, spots }): Load => ({
      bin: spare[bins.indexOf(bin)].bin,
      spots: spots.map(({ footprint, x, y }) => ({
        footprint: present[footprint.kind].footprints[kinds[footprint.kind].footprints.indexOf(footprint)],
        x,
        y,
      })),
    }),
  );
  return planOf(problem, [...kept, ...repacked]);
}
