// From chosen strips to parts on sheets. The second program sees each kind of stock as one length, cut here.
import { boxLength, boxWidth } from '@offcut/geometry';
import { type Counts, tally } from '../../problem/counts.ts';
import { sheetCost } from '../../problem/plan.ts';
import type { Random } from '../../run/random.ts';
import type { Draft, Nest } from '../placement/index.ts';
import type { Rectangle } from './rectangle.ts';
import { type Strip, stripOf, type Web } from './strips.ts';

/** How many sets of strips are tried for each sheet, and from how many of the longest strips they are drawn. */
const TRIES = 24;
const LOOK_AHEAD = 200;

const nextX = ({ spots, end, workspace }: Nest): number =>
  end + (spots.length > 0 ? workspace.job.spacing : 0);
const lengthLeft = (nest: Nest): number => nest.room.maxX + nest.workspace.job.spacing - nextX(nest);

/** The stock that is open or can be opened, best first. */
export function websOf(draft: Draft): Web[] {
  const { catalog, job } = draft.workspace;
  return [...new Set([...draft.stockToOpen(), ...draft.nests.map(({ stock }) => stock)])].map((stock) => {
    const room = catalog.room(stock.id);
    const length = boxLength(room) + job.spacing;
    const open = draft.nests.filter((nest) => nest.stock === stock);
    const unopened = (stock.quantity ?? Infinity) - open.length;
    return {
      stock: stock.id,
      length,
      width: boxWidth(room) + job.spacing,
      supply: open.reduce((sum, nest) => sum + lengthLeft(nest), unopened > 0 ? unopened * length : 0),
      costPerLength: stock.kind === 'roll' ? 1 : sheetCost(stock) / length,
    };
  });
}

/** Each strip once for every time that it is cut, longest first, without the rectangles that are not wanted. */
function withoutSurplus(chosen: Counts<Strip>, demand: Counts<Rectangle>): Strip[] {
  const wanted = new Map(demand);
  const strips: Strip[] = [];
  for (const [strip, times] of [...chosen].sort(([a], [b]) => a.lateralError - b.lateralError)) {
    for (let time = 0; time < times; time++) {
      const lanes = strip.lanes.flatMap((lane) => {
        const repeats = Math.min(lane.repeats, wanted.get(lane.rectangle) ?? 0);
        tally(wanted, lane.rectangle, -repeats);
        return repeats > 0 ? [{ ...lane, repeats }] : [];
      });
      if (lanes.length > 0) strips.push(stripOf(strip.web, lanes));
    }
  }
  return strips.sort((a, b) => b.length - a.length);
}

function lay(draft: Draft, nest: Nest, { lanes }: Strip): void {
  const start = nextX(nest);
  let bottom = nest.room.minY;
  for (const { lie, repeats } of lanes) {
    for (let repeat = 0; repeat < repeats; repeat++) {
      for (const { shape, x, y } of lie.spots) {
        if (draft.left(shape.part) > 0)
          draft.put(nest, { shape, x: start + repeat * lie.length + x, y: bottom + y });
      }
    }
    bottom += lie.width;
  }
}

/** Of a few ways to fill what is left of a sheet's length, the fullest. */
function stripsFor(nest: Nest, strips: readonly Strip[], random: Random): Strip[] {
  const { tolerance, meter } = nest.workspace;
  const whole = lengthLeft(nest) + tolerance;
  const firstFit = (order: readonly Strip[]): { taken: Strip[]; left: number } => {
    const taken: Strip[] = [];
    let left = whole;
    for (const strip of order) {
      if (strip.length > left) continue;
      taken.push(strip);
      left -= strip.length;
    }
    meter.charge(1 + 0.05 * order.length);
    return { taken, left };
  };
  let best = firstFit(strips);
  const [longest, ...others] = strips.slice(0, LOOK_AHEAD);
  for (let tried = 0; tried < TRIES && best.taken.length < strips.length && !meter.late; tried++) {
    random.shuffle(others);
    const next = firstFit([longest, ...others]);
    if (next.left < best.left - tolerance) best = next;
  }
  return best.taken;
}

/** Lays the strips on the open sheets of their stock, then on new ones. Those that find no room are left out. */
export function layStrips(
  draft: Draft,
  chosen: Counts<Strip>,
  demand: Counts<Rectangle>,
  random: Random,
): void {
  const all = withoutSurplus(chosen, demand);
  for (const stock of new Set(all.map(({ web }) => web.stock))) {
    let strips = all.filter(({ web }) => web.stock === stock);
    const fill = (nest: Nest): boolean => {
      const taken = new Set(stripsFor(nest, strips, random));
      for (const strip of taken) lay(draft, nest, strip);
      strips = strips.filter((strip) => !taken.has(strip));
      return taken.size > 0;
    };
    for (const nest of draft.nests) if (nest.stock.id === stock && strips.length > 0) fill(nest);
    while (strips.length > 0 && draft.stockToOpen().some(({ id }) => id === stock)) {
      if (!fill(draft.open(stock))) break;
    }
  }
}
