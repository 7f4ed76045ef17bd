// Proving that no layout of a job uses less material than a plan does.
import { boxWidth } from '@offcut/geometry';
import { jobTolerance, netArea, type Part, placedCounts, usedLength } from '@offcut/model';
import { sum } from './counts.ts';
import type { Plan } from './plan.ts';
import type { Catalog } from './shapes/catalog.ts';

/** A length of this many times the job's tolerance is no gain. */
const NEGLIGIBLE = 20;

/** True if every copy is placed on the job's one stock, and the parts' area alone needs all that the plan uses. */
export function meetsAreaBound({ job, room }: Catalog, plan: Plan): boolean {
  const [stock] = job.stock;
  const last = plan.at(-1);
  if (!last || job.fill || job.stock.length > 1 || stock.kind === 'shape') return false;
  const { minX, maxX } = room(stock.id);
  const lengthOf = (sheet: Plan[number]): number => usedLength(job, sheet) - job.margin - minX;
  const sheets = sum(plan.map(({ repeat }) => repeat));
  // Each marker has its margins, so fewer and longer ones might still be shorter.
  if (stock.kind === 'roll' && sheets > 1) return false;
  const used = (sheets > 1 ? (sheets - 1) * (maxX - minX) : 0) + lengthOf(last);
  const needed = sum(job.parts.map((part) => part.quantity * netArea(part))) / boxWidth(room(stock.id));
  if (used > needed + NEGLIGIBLE * jobTolerance(job)) return false;
  const placed = placedCounts(plan);
  return job.parts.every((part) => placed.get(part.id) === part.quantity);
}

/** True if the part is an upright rectangle in every way that it may lie, so that what holds for its box holds for it. */
export function isBox({ outline, holes, rotations, tilt }: Part): boolean {
  const isUpright = outline.every(
    ([x, y, bulge], at) => !bulge && (x === outline.at(at - 1)?.[0] || y === outline.at(at - 1)?.[1]),
  );
  return (
    outline.length === 4 &&
    isUpright &&
    holes.length === 0 &&
    tilt === 0 &&
    rotations !== 'free' &&
    rotations.every((angle) => angle % 90 === 0)
  );
}
