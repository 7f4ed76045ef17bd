// A job as bare rectangles. Boxes and stock are both grown by the spacing, so that rectangles may touch.
import { boxLength, boxWidth } from '@offcut/geometry';
import { type Job, jobTolerance, netArea, type Part, stockBounds, stockCost } from '@offcut/model';
import { type PosedBox, posedBoxes } from './boxes.ts';

export interface Size {
  /** Along x. */
  readonly length: number;
  readonly width: number;
}

/** One way for a kind of rectangle to lie. */
export interface Lay extends Size {
  /** An index into the problem's kinds. */
  readonly kind: number;
}

/** Rectangles that can stand in for each other. */
export interface Kind {
  readonly lays: readonly Lay[];
  readonly count: number;
  /** Of the least lay. */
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

/** A part and its pose for each lay of its kind. */
export interface Member {
  readonly part: Part;
  readonly boxes: readonly PosedBox[];
}

/** More poses than this, such as a list of every tenth degree, only slow the search. */
const MOST_LAYS = 4;

export const fits = (size: Size, room: Size): boolean =>
  size.length <= room.length && size.width <= room.width;

export const kindFits = (kind: Kind, room: Size): boolean => kind.lays.some((lay) => fits(lay, room));

function binsOf(job: Job, slack: number): Bin[] {
  const gain = job.spacing - 2 * job.margin + slack;
  return job.stock
    .filter((stock) => stock.kind !== 'shape')
    .map((stock) => ({
      stock: stock.id,
      length: stockBounds(stock).maxX + gain,
      width: stock.width + gain,
      quantity: stock.kind === 'roll' && stock.maxLength === undefined ? 1 : (stock.quantity ?? Infinity),
      cost: stock.kind === 'roll' ? 1 : stockCost(stock),
    }))
    .filter((bin) => bin.length > 0 && bin.width > 0 && bin.quantity > 0);
}

/** The problem, and for each of its kinds the parts that it stands for. Fillers and misfits are left out. */
export function problemOf(job: Job): { problem: Problem; members: Member[][] } {
  const tolerance = jobTolerance(job);
  const bins = binsOf(job, tolerance / 4);
  const sizeOf = (box: PosedBox): Size => ({
    length: boxLength(box) + job.spacing,
    width: boxWidth(box) + job.spacing,
  });
  const groups = new Map<string, { members: Member[]; area: number; partArea: number; priority: number }>();
  for (const part of job.parts) {
    if (part.filler || part.quantity === 0) continue;
    const boxes = posedBoxes(part)
      .filter((box) => bins.some((bin) => fits(sizeOf(box), bin)))
      .slice(0, MOST_LAYS)
      .sort((a, b) => boxLength(a) - boxLength(b));
    if (boxes.length === 0) continue;
    const sizes = boxes.map(sizeOf);
    const [priority, partArea] = [part.priority ?? 0, netArea(part)];
    const key = `${priority} ${partArea} ${sizes.map(({ length, width }) => `${length}x${width}`)}`;
    const area = Math.min(...sizes.map(({ length, width }) => length * width));
    const group = groups.get(key) ?? { members: [], area, partArea, priority };
    group.members.push({ part, boxes });
    groups.set(key, group);
  }

  const sorted = [...groups.values()].sort((a, b) => b.priority - a.priority || b.area - a.area);
  const tiers = new Map([...new Set(sorted.map(({ priority }) => priority))].map((one, tier) => [one, tier]));
  const kinds = sorted.map(({ members, area, partArea, priority }, kind) => ({
    lays: members[0].boxes.map(sizeOf).map(({ length, width }) => ({ length, width, kind })),
    count: members.reduce((sum, { part }) => sum + part.quantity, 0),
    area,
    partArea,
    tier: tiers.get(priority) ?? 0,
  }));
  const markerEnds = job.stock[0].kind === 'roll' ? 2 * job.margin - job.spacing : undefined;
  return {
    problem: { kinds, bins, markerEnds, near: tolerance / 2, rounding: tolerance / 1000 },
    members: sorted.map(({ members }) => members),
  };
}
