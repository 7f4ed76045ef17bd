// How good a layout in the making is, summed up much more cheaply than a finished one.
import { boxLength } from '@offcut/geometry';
import type { Part, Stock } from '@offcut/model';
import { missingAreas, type Summary } from '@offcut/model/ranking';
import { sum } from '../../problem/counts.ts';
import { sheetCost } from '../../problem/plan.ts';
import type { Nest } from './nest.ts';
import type { Workspace } from './workspace.ts';

export interface Score extends Summary {
  /** From 0 to 1, higher is better: the utilization with the last sheet cut at its used length, less if parts are missing. */
  readonly fitness: number;
}

export const usedLengthOf = ({ end, room, workspace }: Nest): number =>
  end - room.minX + 2 * workspace.job.margin;

/** The nests are in their final order. */
export function scoreOf(workspace: Workspace, nests: readonly Nest[], left: (part: Part) => number): Score {
  const { job, catalog } = workspace;
  const missing = missingAreas(job, left);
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
    missing,
    cost,
    lastLength: nests.length > 0 ? usedLengthOf(nests[nests.length - 1]) : 0,
    fitness: used > 0 ? Math.min(1, placed / used) * (placed / (placed + sum(missing))) ** 4 : 0,
  };
}
