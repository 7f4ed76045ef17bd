// Which stock to open, and which to move a finished sheet to.

import type { Stock } from '@offcut/model';
import { sheetCost } from '../../problem/plan.ts';
import { supplyOf } from '../../problem/supply.ts';
import { emptyNest, type Nest } from './nest.ts';
import type { Workspace } from './workspace.ts';

/** How full a sheet is expected to get. */
const USUAL_FULLNESS = 0.7;

/** The stock of which the nests leave a sheet over. */
function spareStock({ job }: Workspace, nests: readonly Nest[]): Stock[] {
  return job.stock.filter((stock) => supplyOf(stock) > nests.filter((nest) => nest.stock === stock).length);
}

/** First what would hold the area still to place most cheaply. A job that fills its stock starts on what is limited. */
export function stockFor(workspace: Workspace, nests: readonly Nest[], area: number): Stock[] {
  const bill = (stock: Stock): number =>
    workspace.job.fill && stock.quantity !== undefined
      ? 0
      : sheetCost(stock) * Math.max(1, area / (USUAL_FULLNESS * workspace.catalog.capacity(stock.id)));
  return spareStock(workspace, nests).sort((a, b) => bill(a) - bill(b));
}

/** Moves each rectangular sheet from number `first` on to the cheapest one that holds its parts as they lie. */
export function onCheapestStock(workspace: Workspace, nests: readonly Nest[], first: number): Nest[] {
  const moved = [...nests];
  if (workspace.job.stock.length === 1 || workspace.job.fill) return moved;
  for (let index = first; index < moved.length; index++) {
    const { stock, spots, end } = moved[index];
    if (stock.kind !== 'sheet') continue;
    const top = spots.reduce((most, { shape, y }) => Math.max(most, y + shape.width), 0);
    const [cheapest] = spareStock(workspace, moved)
      .filter((other) => other.kind === 'sheet' && sheetCost(other) < sheetCost(stock))
      .filter(
        ({ id }) =>
          Math.max(end - workspace.catalog.room(id).maxX, top - workspace.catalog.room(id).maxY) <=
          workspace.tolerance,
      )
      .sort((a, b) => sheetCost(a) - sheetCost(b));
    if (!cheapest) continue;
    moved[index] = emptyNest(workspace, cheapest.id);
    for (const spot of spots) moved[index].place(spot);
  }
  return moved;
}
