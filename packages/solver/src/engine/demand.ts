// What a plan still lacks, in the order in which it matters.
import { type Job, netArea, type Part, placedCounts, stockArea } from '@offcut/model';
import { MOST_EXTRAS, type Plan } from '../problem/plan.ts';

export interface Want {
  readonly part: string;
  readonly count: number;
  /** Higher goes first. A required copy's rank is its priority. */
  readonly rank: number;
}

/** The ranks of copies beyond the quantities of a job that fills its stock, and of fillers. */
const EXTRA = -1e12;
const FILLER = -2e12;

export const isRequired = ({ rank }: Want): boolean => rank > EXTRA;
export const isFiller = ({ rank }: Want): boolean => rank < EXTRA;

/** The rank of a part's copy number `copy`, counted from 1. */
export function rankOf(part: Part, copy: number): number {
  if (part.filler) return FILLER + (part.priority ?? 0);
  return copy > part.quantity ? EXTRA : (part.priority ?? 0);
}

const required = (job: Job): Part[] => job.parts.filter((part) => !part.filler);

const totalOf = (job: Job, measure: (part: Part) => number): number =>
  required(job).reduce((sum, part) => sum + part.quantity * measure(part), 0);

const mostSets = (job: Job): number => MOST_EXTRAS / totalOf(job, () => 1);

/** How many times the job's quantities would cover the limited stock, or failing that the plan's sheets. */
function setsByArea(job: Job, plan: Plan): number {
  let room = 0;
  for (const stock of job.stock) {
    const count = stock.quantity ?? plan.filter((sheet) => sheet.stock === stock.id).length;
    room += count * (stock.kind === 'roll' ? stock.width * (stock.maxLength ?? 0) : stockArea(stock));
  }
  return room / totalOf(job, netArea);
}

export const setsToCover = (job: Job, plan: Plan): number => Math.min(setsByArea(job, plan), mostSets(job));

/** Each round of extras costs as much as the whole plan, so a large one grows by at least this share. */
const LEAST_GROWTH = 0.005;

/** Extras are asked for in whole sets, half of the remaining room at a time, so that the proportions hold. */
function setsWanted(job: Job, plan: Plan, placed: ReadonlyMap<string, number>): number {
  if (!job.fill) return 1;
  const sets = Math.min(
    ...required(job).map((part) => Math.floor((placed.get(part.id) ?? 0) / part.quantity)),
  );
  const room = required(job).length === 1 ? setsByArea(job, plan) : (sets + 0.7 * setsByArea(job, plan)) / 2;
  const wanted = Math.max(sets + 1, room, sets * (1 + LEAST_GROWTH));
  return Math.floor(Math.min(wanted, 1 + mostSets(job)));
}

export function shortfall(job: Job, plan: Plan): Want[] {
  const placed = placedCounts(plan);
  const sets = setsWanted(job, plan, placed);
  return job.parts
    .flatMap((part): Want[] => {
      const have = placed.get(part.id) ?? 0;
      const extras = part.filler ? 0 : sets * part.quantity - Math.max(have, part.quantity);
      return [
        { part: part.id, count: part.quantity - have, rank: rankOf(part, 1) },
        { part: part.id, count: extras, rank: EXTRA },
      ];
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.rank - a.rank);
}

/** The wants that are left once these placements are made. */
export function withoutPlaced(wants: readonly Want[], placements: readonly { part: string }[]): Want[] {
  const added = new Map<string, number>();
  for (const { part } of placements) added.set(part, (added.get(part) ?? 0) + 1);
  return wants.flatMap((want) => {
    const taken = Math.min(want.count, added.get(want.part) ?? 0);
    if (taken === 0) return [want];
    added.set(want.part, (added.get(want.part) ?? 0) - taken);
    return taken < want.count ? [{ ...want, count: want.count - taken }] : [];
  });
}

export const wantsFor = (parts: readonly string[]): Want[] =>
  parts.map((part) => ({ part, count: 1, rank: 0 }));
