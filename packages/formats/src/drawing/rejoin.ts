// Common-line cutting leaves a copy only those edges that it cuts itself. Geometry closes it again, and tags name it.
import { curvePoint } from '../curves/evaluate.ts';
import { boxAround } from './boundary.ts';
import { type Draft, DraftIndex } from './draft.ts';
import { groupBy } from './group-by.ts';
import { DOUBLED } from './hierarchy.ts';
import { counted, type Report } from './report.ts';
import type { Figure, Group } from './sketch.ts';

/** The copy that each draft is: the one whose lines all lie on its outline. */
function copiesOf(
  drafts: readonly Draft[],
  outlines: Map<Group | undefined, Figure[]>,
  report: Report,
): Map<Draft, Group> {
  const index = new DraftIndex(drafts, report);
  const claims = [...outlines].flatMap(([group, figures]) => {
    if (!group) return [];
    const probes = figures.flatMap(({ curves }) => curves.map((curve) => curvePoint(curve, 0.5)));
    const candidates = index
      .near(boxAround(probes[0], DOUBLED))
      .filter(({ outline }) => probes.every((probe) => outline.boundary.passes(probe, DOUBLED)));
    return [{ group, candidates }];
  });

  const copies = new Map<Draft, Group>();
  for (const { group, candidates } of claims.sort((a, b) => a.candidates.length - b.candidates.length)) {
    const open = candidates.filter((draft) => !copies.has(draft));
    if (open.length === 1) copies.set(open[0], group);
  }
  return copies;
}

/** Gives drafts that were read by geometry their ids. If that accounts for every line, the rest is enclosed waste. */
export function rejoin(drafts: readonly Draft[], cuts: readonly Figure[], report: Report): Draft[] {
  if (!cuts.some(({ group }) => group)) return [...drafts];
  const outlines = groupBy(
    cuts.filter(({ role }) => role !== 'hole'),
    ({ group }) => group,
  );
  const copies = copiesOf(drafts, outlines, report);
  return drafts.flatMap((draft) => {
    const group = copies.get(draft);
    if (group) return [{ ...draft, group, isRejoined: true }];
    if (copies.size < outlines.size) return [draft];
    const describe = (n: number): string =>
      `left out ${counted(n, 'piece')} of waste between exported parts.`;
    report.note('tags-ignored', describe, [draft.outline.boundary.items[0].from]);
    return [];
  });
}
