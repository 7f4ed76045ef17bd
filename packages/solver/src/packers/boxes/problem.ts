// A job as bare rectangles. Boxes and stock are both grown by the spacing, so that rectangles may touch.

import { boxLength, boxWidth, shapeArea } from '@offcut/geometry';
import { type Job, jobTolerance, netArea, type Part, stockBounds } from '@offcut/model';
import { sheetCost } from '../../problem/plan.ts';
import { supplyOf } from '../../problem/supply.ts';
import { type PosedBox, posedBoxes } from './boxes.ts';

export interface Size {
  /** Along x. */
  readonly length: number;
  readonly width: number;
}

/** One way for a kind of rectangle to lie. */
export interface Footprint extends Size {
  /** An index into the problem's kinds. */
  readonly kind: number;
}

/** Rectangles that can stand in for each other. */
export interface Kind {
  readonly footprints: readonly Footprint[];
  readonly count: number;
  /** Of the least footprint. */
  readonly area: number;
  /** The net area of the part inside, which is what leaving one out loses. */
  readonly partArea: number;
  /** 0 for the highest priority, 1 for the next, and so on. */
  readonly tier: number;
}

/** The room inside one stock's margins. */
export interface Bin extends Size {
  readonly stock: string;
  readonly quantity: number;
  readonly cost: number;
}

export interface Problem {
  /** By tier, then largest first. */
  readonly kinds: readonly Kind[];
  readonly bins: readonly Bin[];
  /** On a roll, what a marker uses beyond its rectangles' length. Absent on sheets. */
  readonly markerEnds?: number;
  /** Sizes this close count as an exact fit. Half of it is already added to each bin. */
  readonly near: number;
  /** Room for the rounding of sums: the most by which two rectangles may overlap. */
  readonly rounding: number;
}

/** A part and its pose for each footprint of its kind. */
export interface Member {
  readonly part: Part;
  readonly boxes: readonly PosedBox[];
}

/** More poses than this, such as a list of every tenth degree, only slow the search. */
const MOST_FOOTPRINTS = 4;

export const fits = (size: Size, room: Size): boolean =>
  size.length <= room.length && size.width <= room.width;

export const kindFits = (kind: Kind, room: Size): boolean =>
  kind.footprints.some((footprint) => fits(footprint, room));

function binsOf(job: Job, slack: number): Bin[] {
  const gain = job.spacing - 2 * job.margin + slack;
  return job.stock
    .filter((stock) => stock.kind !== 'shape')
    .map((stock) => ({
      stock: stock.id,
      length: stockBounds(stock).maxX + gain,
      width: stock.width + gain,
      quantity: supplyOf(stock),
      cost: sheetCost(stock),
    }))
    .filter((bin) => bin.length > 0 && bin.width > 0 && bin.quantity > 0);
}

/** A part as the kind that it belongs to. */
interface Entry extends Member {
  readonly sizes: readonly Size[];
  readonly area: number;
  readonly partArea: number;
  readonly priority: number;
}

function entryOf(part: Part, bins: readonly Bin[], spacing: number): Entry {
  const sizeOf = (box: PosedBox): Size => ({
    length: boxLength(box) + spacing,
    width: boxWidth(box) + spacing,
  });
  const boxes = posedBoxes(part)
    .filter((box) => bins.some((bin) => fits(sizeOf(box), bin)))
    .slice(0, MOST_FOOTPRINTS)
    .sort((a, b) => boxLength(a) - boxLength(b));
  const sizes = boxes.map(sizeOf);
  const area = sizes.reduce((least, { length, width }) => Math.min(least, length * width), Infinity);
  const partArea = part.holes.length > 0 ? netArea(part) : shapeArea(part);
  return { part, boxes, sizes, area, partArea, priority: part.priority ?? 0 };
}

/** Zero only for parts that can stand in for each other. */
function compareEntries(a: Entry, b: Entry): number {
  let order =
    b.priority - a.priority || b.area - a.area || b.partArea - a.partArea || a.sizes.length - b.sizes.length;
  for (let at = 0; order === 0 && at < a.sizes.length; at++) {
    order = a.sizes[at].length - b.sizes[at].length || a.sizes[at].width - b.sizes[at].width;
  }
  return order;
}

/** The problem, and for each of its kinds the parts that it stands for. Fillers and misfits are left out. */
export function problemOf(job: Job): { problem: Problem; members: Member[][] } {
  const tolerance = jobTolerance(job);
  const bins = binsOf(job, tolerance / 4);
  const entries = job.parts
    .filter(({ filler, quantity }) => !filler && quantity > 0)
    .map((part) => entryOf(part, bins, job.spacing))
    .filter(({ boxes }) => boxes.length > 0)
    .sort(compareEntries);
  const members: Entry[][] = [];
  for (const [at, entry] of entries.entries()) {
    if (at > 0 && compareEntries(entries[at - 1], entry) === 0) members[members.length - 1].push(entry);
    else members.push([entry]);
  }

  const priorities = [...new Set(entries.map(({ priority }) => priority))];
  const tiers = new Map(priorities.map((priority, tier) => [priority, tier]));
  const kinds = members.map((alike, kind): Kind => {
    const { sizes, area, partArea, priority } = alike[0];
    const footprints = sizes.map(({ length, width }) => ({ length, width, kind }));
    const count = alike.reduce((sum, { part }) => sum + part.quantity, 0);
    return { footprints, count, area, partArea, tier: tiers.get(priority) ?? 0 };
  });
  const markerEnds = job.stock[0].kind === 'roll' ? 2 * job.margin - job.spacing : undefined;
  return { problem: { kinds, bins, markerEnds, near: tolerance / 2, rounding: tolerance / 1000 }, members };
}
