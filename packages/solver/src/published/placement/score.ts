// How good a layout in the making is, by the same aims as finished layouts but much more cheaply.
import { boxLength } from '@offcut/geometry';
import { netArea, type Part, type Stock } from '@offcut/model';
import { sheetCost } from '../../problem/plan.ts';
import type { Nest } from './nest.ts';
import type { Workspace } from './workspace.ts';

const ROUNDING = 1e-9;

export interface Score {
  /** The area left unplaced at each priority, highest first. */
  readonly missing: readonly number[];
  /** The length of all markers, or the cost of all sheets. */
  readonly cost: number;
  /** The used length of the last sheet, with its margins. */
  readonly length: number;
  /** From 0 to 1, higher is better: the utilization with the last sheet cut at its used length, less if parts are missing. */
  readonly fitness: number;
}

/** Negative if `a` is better, positive if `b` is, and 0 if they are as good as each other. */
export function compareScores(a: Score, b: Score): number {
  const theirs = [...b.missing, b.cost, b.length];
  for (const [rank, value] of [...a.missing, a.cost, a.length].entries()) {
    if (Math.abs(value - theirs[rank]) > ROUNDING * Math.abs(value)) return Math.sign(value - theirs[rank]);
  }
  return 0;
}

export const usedLengthOf = ({ end, room, workspace }: Nest): number =>
  end - room.minX + 2 * workspace.job.margin;

/** The nests are in their final order. */
export function scoreOf(workspace: Workspace, nests: readonly Nest[], left: (part: Part) => number): Score {
  const { job, catalog } = workspace;
  const missing = new Map<number, number>();
  let lacking = 0;
  for (const part of job.parts) {
    if (part.filler) continue;
    const area = left(part) * netArea(part);
    missing.set(part.priority ?? 0, area + (missing.get(part.priority ?? 0) ?? 0));
    lacking += area;
  }

  // Dearer stock counts as more area.
  const price = (stock: Stock): number => sheetCost(stock) / catalog.capacity(stock.id);
  const lowest = job.stock.reduce((least, stock) => Math.min(least, price(stock)), Infinity);
  let cost = 0;
  let placed = 0;
  let used = 0;
  for (const nest of nests) {
    const { stock } = nest;
    placed += nest.area;
    cost += stock.kind === 'roll' ? usedLengthOf(nest) : sheetCost(stock);
    if (stock.kind === 'roll') used += usedLengthOf(nest) * stock.width;
    else {
      const share = nest === nests.at(-1) ? (nest.end - nest.room.minX) / boxLength(nest.room) : 1;
      used += share * catalog.capacity(stock.id) * (lowest > 0 ? price(stock) / lowest : 1);
    }
  }
  return {
    missing: [...missing].sort(([a], [b]) => b - a).map(([, area]) => area),
    cost,
    length: nests.length > 0 ? usedLengthOf(nests[nests.length - 1]) : 0,
    fitness: used > 0 ? Math.min(1, placed / used) * (placed / (placed + lacking)) ** 4 : 0,
  };
}
