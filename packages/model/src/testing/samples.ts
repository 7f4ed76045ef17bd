import type { Ring } from '@offcut/geometry';
import type { Job } from '../job.ts';
import type { Layout, Placement, Sheet } from '../layout.ts';
import { buildLayout } from '../measure.ts';
import { parseJob } from '../parse/parse.ts';
import { verifyLayout } from '../verify/verify.ts';

/** A ring of straight edges from x, y, x, y and so on. */
export function polygon(...coordinates: number[]): Ring {
  return Array.from({ length: coordinates.length / 2 }, (_, at) => [
    coordinates[2 * at],
    coordinates[2 * at + 1],
  ]);
}

export function rectangle(length: number, width: number, x = 0, y = 0): Ring {
  return polygon(x, y, x + length, y, x + length, y + width, x, y + width);
}

export function circle(radius: number, x = 0, y = 0): Ring {
  return [
    [x - radius, y, 1],
    [x + radius, y, 1],
  ];
}

export const SQUARE = { id: 'square', quantity: 2, outline: rectangle(10, 10) };
export const PLATE = { id: 'plate', kind: 'sheet', length: 200, width: 100 };
export const ROLL = { id: 'roll', kind: 'roll', width: 100 };

/** Two squares on a plate, unless `changes` says otherwise. */
export const jobWith = (changes: object = {}): Job =>
  parseJob({ parts: [SQUARE], stock: [PLATE], ...changes });

export function at(part: string, x: number, y: number, rest: Partial<Placement> = {}): Placement {
  return { part, x, y, rotation: 0, mirrored: false, ...rest };
}

export const sheet = (stock: string, placements: Placement[], repeat = 1): Sheet => ({
  stock,
  repeat,
  placements,
});

/** A layout of one sheet for each list of placements, all on the job's first stock. */
export function laidOut(job: Job, ...sheets: Placement[][]): Layout {
  return buildLayout(
    job,
    sheets.map((placements) => sheet(job.stock[0].id, placements)),
  );
}

export const faultCodes = (job: Job, layout: Layout): string[] => [
  ...new Set(verifyLayout(job, layout).faults.map(({ code }) => code)),
];

export const faultsOf = (job: Job, ...placements: Placement[]): string[] =>
  faultCodes(job, laidOut(job, placements));
