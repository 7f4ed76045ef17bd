import { buildLayout, type Job, type Layout, type Part } from '@offcut/model';
import type { Blank } from './plan-blank.ts';

const COPIES = 6;

/** A short length of the strip as a job and its layout, to draw or to verify like any other. */
export function blankSample(part: Part, blank: Blank): { job: Job; layout: Layout } {
  const placements = Array.from({ length: COPIES / blank.placements.length }, (_, stroke) =>
    blank.placements.map((placement) => ({ ...placement, x: placement.x + stroke * blank.pitch })),
  ).flat();
  const rotations = blank.placements.map(({ rotation }) => rotation);
  const job: Job = {
    version: 1,
    parts: [{ ...part, quantity: COPIES, rotations, tilt: 0 }],
    stock: [{ id: 'strip', kind: 'roll', width: blank.width }],
    spacing: blank.web,
    margin: blank.edgeWeb,
  };
  return { job, layout: buildLayout(job, [{ stock: 'strip', repeat: 1, placements }]) };
}
