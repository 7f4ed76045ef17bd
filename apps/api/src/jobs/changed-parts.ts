import { byId, type Part, quote } from '@offcut/model';
import { alongGrain, type NestLine } from '@offcut/planning';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { isOnFloor } from '../cutting/layout-state.ts';
import { leftOf, lineCounts } from '../cutting/line-counts.ts';
import { partOfRow } from '../parts/part-document.ts';
import { traitsOf } from '../parts/traits.ts';
import type { Change, Since } from './change.ts';
import { linesOf } from './job-lines.ts';

const RULES = ['rotations', 'tilt', 'mirror', 'priority', 'filler'] as const;
const SHAPE = ['outline', 'holes', 'source'] as const;

/** As JSON holds them, in which a value that is left out is the same as false or 0. */
function differ<Value extends object>(a: Value, b: Value, keys: readonly (keyof Value)[]): boolean {
  return keys.some((key) => JSON.stringify(a[key] || null) !== JSON.stringify(b[key] || null));
}

export const isReshaped = (nested: Part, now: Part): boolean =>
  differ(nested, now, SHAPE) && traitsOf(nested).digest !== traitsOf(now).digest;

function reshaping(...both: [Part, Part]): string {
  const areAlike = (view: (part: Part) => Part): boolean =>
    new Set(both.map((part) => traitsOf(view(part)).digest)).size === 1;
  if (!areAlike(({ source: _, ...part }) => part)) return 'has another shape';
  const withoutDepths = ({ source, ...part }: Part): Part => ({
    ...part,
    source: source && { ...source, paths: source.paths.map(({ depth: _, ...path }) => path) },
  });
  return areAlike(withoutDepths) ? 'has another depth' : 'has other marks, texts or holding tabs';
}

/** A row as a job of its material would hold it. */
function partNow(row: Rows['part'], { material }: Since): Part {
  const part = partOfRow(row);
  return material?.grain && !row.ignoresGrain ? { ...part, rotations: alongGrain(part) } : part;
}

/** A line's own part, out of the one that it shares in the job. */
function partThen(line: NestLine, part: Part, { origins: { project } }: Since): Part {
  const priority = project?.priorities ? project.priorities[line.id] : part.priority;
  return { ...part, id: line.name, quantity: project?.ordered?.[line.id] ?? line.quantity, priority };
}

function lineChanges(since: Since, line?: NestLine, nested?: Part, row?: Rows['part']): Change[] {
  const { origins, material } = since;
  const now = row && !row.removed && row.quantity > 0 ? partNow(row, since) : undefined;
  const name = nested?.id ?? now?.id ?? '';
  const [before, after] = [
    nested?.quantity ?? origins.project?.ordered?.[row?.id ?? ''] ?? 0,
    now?.quantity ?? 0,
  ];
  const change = (kind: Change['kind'], text: string): Change => ({
    kind,
    name,
    before,
    after,
    message: `${quote(name)} ${text}.`,
  });
  const quantity = change('QUANTITY', `had a quantity of ${before}, and now has ${after}`);
  const isOwn = (row?.materialId ?? undefined) === material?.id;
  if (!nested) {
    if (!isOwn || after <= before) return [];
    return [before > 0 ? quantity : change('PART_ADDED', `was added, with a quantity of ${after}`)];
  }
  if (!now) return [change('PART_REMOVED', 'is no longer to be cut')];
  if (!isOwn) return [change('MATERIAL', 'is now of another material')];
  return [
    before !== after && quantity,
    isReshaped(nested, now) && change('SHAPE', reshaping(nested, now)),
    (differ(nested, now, RULES) || nested.minQuality !== now.minQuality) &&
      change('RULES', 'has other rules for how it may lie'),
    now.id !== name && change('PART_RENAMED', `is now called ${quote(now.id)}`),
    (row?.due ?? undefined) !== line?.due && change('DUE', 'has another due date'),
  ].filter((each) => each !== false);
}

/** A job of release 0.1.0 does not know its parts' rows, which are then found by name. */
export async function changedParts({ db }: Tenant, since: Since, sinceStamp: number): Promise<Change[]> {
  const { job, origins } = since;
  const projectId = since.project.id;
  const all = await db.part.findMany({
    where: { projectId },
    select: { id: true, name: true, removed: true },
    orderBy: { removed: 'desc' },
  });
  const idOfName = new Map(origins.project ? [] : all.map(({ id, name }) => [name, id]));
  const lines = new Map(linesOf(job, origins).map((line) => [idOfName.get(line.id) ?? line.id, line]));
  const parts = byId(job.parts);
  const changesOf = (line?: NestLine, row?: Rows['part']): Change[] => {
    const part = line && parts.get(line.part);
    return lineChanges(since, line, line && part && partThen(line, part, since), row);
  };
  const changed = await db.part.findMany({
    where: { projectId, stamp: { gt: sinceStamp } },
    orderBy: { id: 'asc' },
  });
  const kept = new Set(all.map(({ id }) => id));
  return [
    ...changed.flatMap((row) => changesOf(lines.get(row.id), row)),
    ...[...lines].flatMap(([id, line]) => (kept.has(id) ? [] : changesOf(line))),
  ];
}

/** Of a job of what was left to nest: the lines that another accepted layout has taken on since. */
export async function nestedElsewhere(
  { db, load }: Tenant,
  { row, origins, layouts }: Since,
): Promise<Change[]> {
  const ordered = origins.project?.ordered;
  if (!ordered || row.startLayoutId || (await isOnFloor(db, layouts))) return [];
  // The jobs of one order are asked side by side.
  const [{ counts }] = await load.grouped(`counts of ${row.projectId}`, 'id', row.projectId, async ([id]) => [
    { id, counts: await lineCounts(db, id) },
  ]);
  return (origins.lines ?? []).flatMap(({ id, name, quantity: before }) => {
    const after = leftOf(ordered[id], counts.get(id));
    const message = `${quote(name)} has since been nested on another layout, and ${after} of these ${before} are left.`;
    return after < before ? { kind: 'NESTED_ELSEWHERE' as const, name, before, after, message } : [];
  });
}
