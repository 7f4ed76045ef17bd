import type { Point } from '@offcut/geometry';
import { findClash } from '../contact/clash.ts';
import { boxesWithin } from '../contact/near-boxes.ts';
import { Solid } from '../contact/solid.ts';
import type { RollStock, ShapeStock, SheetStock, Stock } from '../job.ts';
import { partOf } from '../lookup.ts';
import { memoize } from '../memoize.ts';
import { coordinates, figure } from '../quote.ts';
import { stockBounds } from '../stock.ts';
import { type Body, bodyOf, boxReach, findBodyClash } from './body.ts';
import { type Fault, type FaultCode, named, onSheet } from './fault.ts';
import type { SheetInView } from './sheet-in-view.ts';

type Problem = readonly [FaultCode, string];

const obstaclesOf = memoize((stock: ShapeStock) => ({
  beyond: new Solid(stock.outline, 'outside'),
  holes: stock.holes.map((outline) => bodyOf({ outline, holes: [] })),
  zones: stock.zones.map(({ outline, quality }) => ({ body: bodyOf({ outline, holes: [] }), quality })),
}));

function offTheEdge(margin: number, where: string): Problem {
  return [
    'margin',
    `${margin > 0 ? `breaks the margin of ${figure(margin)}` : 'leaves the stock'} ${where}.`,
  ];
}

function rectangleProblem(
  { job: { margin }, tolerance, bodies }: SheetInView,
  index: number,
  stock: SheetStock | RollStock,
): Problem | undefined {
  const { box } = bodies[index];
  const { maxX, maxY } = stockBounds(stock);
  const clearance = Math.min(box.minX, box.minY, maxX - box.maxX, maxY - box.maxY);
  if (clearance >= margin - tolerance) return undefined;
  if (stock.kind === 'roll' && clearance === maxX - box.maxX) {
    return [
      'max-length',
      `makes the marker ${figure(box.maxX + margin)} long, past its limit of ${figure(maxX)}.`,
    ];
  }
  return offTheEdge(margin, `by ${figure(margin - clearance)}`);
}

function shapeProblem(view: SheetInView, index: number, stock: ShapeStock): Problem | undefined {
  const { job, tolerance } = view;
  const { beyond, holes, zones } = obstaclesOf(stock);
  const body = view.bodies[index];
  const clashWith = (other: Body, gap: number): Point | undefined =>
    boxesWithin(body.box, other.box, boxReach(gap, tolerance))
      ? findBodyClash(body, other, gap, tolerance)
      : undefined;

  const outside = findClash(body.solid, beyond, job.margin, tolerance);
  if (outside) return offTheEdge(job.margin, `at ${coordinates(...outside)}`);
  for (const hole of holes) {
    const at = clashWith(hole, job.margin);
    if (at) return offTheEdge(job.margin, `at a hole, at ${coordinates(...at)}`);
  }
  const { minQuality = Infinity } = partOf(job, view.placements[index].part);
  for (const zone of zones) {
    const at = zone.quality < minQuality && clashWith(zone.body, 0);
    if (at) return ['zone', `may not lie on the zone of quality ${zone.quality} at ${coordinates(...at)}.`];
  }
  return undefined;
}

export function* faultsOnStock(view: SheetInView, stock: Stock): Generator<Fault> {
  const { sheet, placements } = view;
  for (let index = 0; index < placements.length; index++) {
    const problem =
      stock.kind === 'shape' ? shapeProblem(view, index, stock) : rectangleProblem(view, index, stock);
    if (problem) yield onSheet(sheet, problem[0], `${named(placements[index], index)} ${problem[1]}`);
  }
}
