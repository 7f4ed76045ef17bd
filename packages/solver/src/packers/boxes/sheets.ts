import type { Job, Placement, Sheet } from '@offcut/model';
import type { Plan, Spot } from './plan.ts';
import type { Member, Problem } from './problem.ts';

/** Gives each rectangle to a part, and merges identical sheets. The last load stays last. */
export function sheetsOf(job: Job, problem: Problem, members: readonly Member[][], plan: Plan): Sheet[] {
  const turns = members.map(() => ({ member: 0, given: 0 }));
  const place = ({ footprint, x, y }: Spot): Placement => {
    const turn = turns[footprint.kind];
    const { part, boxes } = members[footprint.kind][turn.member];
    if (++turn.given === part.quantity) turns[footprint.kind] = { member: turn.member + 1, given: 0 };
    const { minX, minY, rotation, mirrored } =
      boxes[problem.kinds[footprint.kind].footprints.indexOf(footprint)];
    return { part: part.id, x: x + job.margin - minX, y: y + job.margin - minY, rotation, mirrored };
  };

  const sheets: Sheet[] = [];
  for (const { bin, spots } of plan.loads) {
    const sheet = { stock: bin.stock, repeat: 1, placements: spots.map(place) };
    const previous = sheets.at(-1);
    if (previous && areAlike(previous, sheet))
      sheets[sheets.length - 1] = { ...sheet, repeat: previous.repeat + 1 };
    else sheets.push(sheet);
  }
  return sheets;
}

function areAlike(a: Sheet, b: Sheet): boolean {
  const fields = ['part', 'x', 'y', 'rotation', 'mirrored'] as const;
  return (
    a.stock === b.stock &&
    a.placements.length === b.placements.length &&
    a.placements.every((ours, at) => fields.every((field) => ours[field] === b.placements[at][field]))
  );
}
