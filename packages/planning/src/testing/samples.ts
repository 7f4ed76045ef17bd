// Orders for tests, nested in rows so that no solver is needed.
import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import {
  buildLayout,
  type Job,
  type Layout,
  type Part,
  type Placement,
  parsePart,
  stockBounds,
} from '@offcut/model';
import type { Material, MaterialName } from '../materials/material.ts';
import type { OrderLine } from '../order/order.ts';
import { type Engine, type OrderResult, settleOrder } from '../order/settle-order.ts';
import { splitOrder } from '../order/split-order.ts';
import type { QuoteTerms } from '../quote/quote.ts';
import type { Rack, RackItem } from '../rack/rack.ts';

export const panel = (id: string, length: number, width: number, quantity: number): Part =>
  parsePart({
    id,
    quantity,
    outline: [
      [0, 0],
      [length, 0],
      [length, width],
      [0, width],
    ],
  });

export const sheets = (
  material: MaterialName | undefined,
  [length, width]: readonly [number, number],
  quantity?: number,
  priceCents?: number,
): RackItem => ({
  material,
  priceCents,
  stock: { id: `${length}x${width}`, kind: 'sheet', length, width, quantity },
});

/** Places the parts' boxes unturned in rows, by priority, on the stock in its order. Like sheets become repeats. */
export function inRows(job: Job): Layout {
  const { spacing, margin } = job;
  const byPriority = [...job.parts].sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  let waiting = byPriority.flatMap((part) => Array.from({ length: part.quantity }, () => part));
  const done: { stock: string; repeat: number; placements: Placement[] }[] = [];
  for (const stock of job.stock)
    for (let used = 0; used < (stock.quantity ?? Infinity); used++) {
      const { maxX, maxY } = stockBounds(stock);
      const placements: Placement[] = [];
      let [x, y, next] = [margin, margin, margin];
      waiting = waiting.filter(({ id, outline }) => {
        const box = ringBounds(outline);
        const [atX, atY] = y + boxWidth(box) <= maxY - margin ? [x, y] : [next, margin];
        if (atX + boxLength(box) > maxX - margin || atY + boxWidth(box) > maxY - margin) return true;
        placements.push({ part: id, x: atX - box.minX, y: atY - box.minY, rotation: 0, mirrored: false });
        [x, y, next] = [atX, atY + boxWidth(box) + spacing, Math.max(next, atX + boxLength(box) + spacing)];
        return false;
      });
      if (placements.length === 0) break;
      const last = done.at(-1);
      if (last?.stock === stock.id && JSON.stringify(last.placements) === JSON.stringify(placements))
        last.repeat++;
      else done.push({ stock: stock.id, repeat: 1, placements });
    }
  return buildLayout(job, done);
}

/** The remnant of a sheet is the strip beyond its parts. */
export const ROWS: Engine = {
  estimate: async (job) => inRows(job),
  remnants: (job, layout) =>
    layout.sheets.flatMap(({ stock: id, repeat: quantity, placements }) => {
      const stock = job.stock.find((each) => each.id === id);
      const ends = placements.map(
        ({ part, x }) => x + ringBounds(job.parts.find((each) => each.id === part)?.outline ?? []).maxX,
      );
      const length = stock?.kind === 'sheet' ? stock.length - Math.max(...ends) - job.spacing : 0;
      return stock?.kind === 'sheet' && length >= 200
        ? [{ id, kind: 'sheet', length, width: stock.width, quantity }]
        : [];
    }),
};

export const STEEL: Material = {
  ...{ name: 'S235', thickness: 3, density: 7850, scrapCents: 25, spacing: 5, margin: 10 },
  ...{ cutSpeed: 3000, pierceSeconds: 1 },
};
export const ALUMINIUM: Material = {
  ...{ name: '5083', thickness: 4, density: 2660, price: { per: 'weight', cents: 650 }, spacing: 5 },
  ...{ cutSpeed: 2400, pierceSeconds: 0.5 },
};
export const OAK: Material = { name: 'Oak ply', thickness: 18, density: 680, grain: true, cutSpeed: 6000 };

export const SAMPLE_RACK: Rack = {
  materials: [STEEL, ALUMINIUM, OAK],
  items: [
    sheets(STEEL, [2000, 1000], 10, 6400),
    sheets(ALUMINIUM, [2000, 1000]),
    sheets(OAK, [2440, 1220], 1, 8900),
  ],
};

const NORTH = { customer: 'North Rail', order: '1042', due: '2027-02-01' };
const MUELLER = { customer: 'Müller & Söhne', order: 'B-77', due: '2027-01-20' };
const SOUTH = { customer: 'South Joinery', order: '000471' };

/** Three customers. The oak runs short, and there is no brass. */
export const SAMPLE_LINES: readonly OrderLine[] = [
  { id: '1', part: panel('rail', 600, 120, 50), material: STEEL, ...NORTH },
  { id: '2', part: panel('rail', 600, 120, 12), material: STEEL, ...MUELLER },
  { id: '3', part: panel('foot', 180, 180, 9), material: STEEL, ...MUELLER },
  { id: '4', part: panel('cover', 420, 300, 6), material: ALUMINIUM, ...NORTH },
  { id: '5', part: panel('door', 716, 397, 12), material: OAK, ...SOUTH },
  { id: '6', part: panel('plate', 90, 40, 4), material: { name: 'Brass', thickness: 1 }, ...SOUTH },
];

export function nestedInRows(
  lines: readonly OrderLine[] = SAMPLE_LINES,
  rack: Rack = SAMPLE_RACK,
  terms: QuoteTerms = { hourlyCents: 9000, setupCents: 1500, markup: 0.3, quantities: [10, 100] },
): Promise<OrderResult> {
  const plan = splitOrder({ lines }, rack);
  return settleOrder(
    plan,
    plan.nests.map(({ job }) => inRows(job)),
    ROWS,
    terms,
  );
}
