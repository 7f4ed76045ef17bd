import { boxPolygon, type Point, type Ring } from '@offcut/geometry';
import {
  buildLayout,
  type Curve,
  type Job,
  type Layout,
  type Placement,
  parseJob,
  type SourcePath,
} from '@offcut/model';
import { pathRing } from '../part-paths.ts';

export interface Sample {
  readonly job: Job;
  readonly layout: Layout;
}

export const rectangle = (length: number, width: number): Ring =>
  boxPolygon({ minX: 0, minY: 0, maxX: length, maxY: width });

export const circle = (radius: number, [x, y]: Point = [0, 0]): Ring => [
  [x - radius, y, 1],
  [x + radius, y, 1],
];

export function at(part: string, x: number, y: number, rotation = 0, mirrored = false): Placement {
  return { part, x, y, rotation, mirrored };
}

export const PLATE = { id: 'plate', kind: 'sheet', length: 1000, width: 500 };

/** One sheet. Each part may be turned and mirrored, and is ordered as often as it is placed. */
export function sample(
  parts: readonly { readonly id: string; readonly [field: string]: unknown }[],
  placements: readonly Placement[],
  rules: object = {},
): Sample {
  const ordered = parts.map((part) => ({
    quantity: placements.filter((placement) => placement.part === part.id).length || 1,
    rotations: 'free',
    mirror: true,
    ...part,
  }));
  const job = parseJob({ parts: ordered, stock: [PLATE], ...rules });
  return { job, layout: buildLayout(job, [{ stock: job.stock[0].id, repeat: 1, placements }]) };
}

/** The same sheet again after it, with these repeats. */
export function repeated({ job, layout }: Sample, repeats: readonly number[]): Sample {
  const sheets = repeats.map((repeat) => ({ ...layout.sheets[0], repeat }));
  return { job, layout: buildLayout(job, sheets) };
}

export * from './worked.ts';
export { pathRing };

const CONTOUR = { layer: 'Contour', color: '#ff0000', colorIndex: 1 };
const DRILL = { layer: 'Öffnung', color: '#0a7ff5' };
const BEND = { layer: 'Bend', color: '#00ff00', colorIndex: 3 };

const hole = (curves: Curve[]): SourcePath => ({
  role: 'hole',
  closed: true,
  curves: curves.map((curve) => ({ ...curve, ...DRILL })),
});

const OUTLINE: SourcePath = {
  role: 'outline',
  closed: true,
  curves: [
    { kind: 'line', from: [0, 0], to: [100, 0], ...CONTOUR },
    { kind: 'arc', from: [100, 0], to: [100, 60], bulge: 1, ...CONTOUR },
    {
      kind: 'spline',
      degree: 3,
      points: [
        [100, 60],
        [80, 60],
        [55, 80],
        [25, 50],
        [0, 70],
      ],
      knots: [0, 0, 0, 0, 0.4, 1, 1, 1, 1],
      ...CONTOUR,
    },
    { kind: 'line', from: [0, 70], to: [0, 0], ...CONTOUR },
  ],
};

const HOLES = [
  hole([{ kind: 'circle', center: [105, 30], radius: 8 }]),
  hole([{ kind: 'ellipse', center: [20, 20], major: [8, 6], ratio: 0.5, start: 0, sweep: 360 }]),
  hole([
    { kind: 'ellipse', center: [50, 15], major: [10, 0], ratio: 0.4, start: 90, sweep: -270 },
    { kind: 'arc', from: [40, 15], to: [50, 19], bulge: 0.2 },
  ]),
  hole([
    {
      kind: 'spline',
      degree: 2,
      points: [
        [70, 10],
        [85, 10],
        [85, 25],
      ],
      knots: [0, 0, 0, 1, 1, 1],
      weights: [1, 0.6, 1],
    },
    { kind: 'line', from: [85, 25], to: [70, 10] },
  ]),
];

const MARKS: SourcePath[] = [
  { role: 'mark', closed: false, curves: [{ kind: 'line', from: [5, 35], to: [90, 35], ...BEND }] },
  { role: 'mark', closed: true, curves: [{ kind: 'circle', center: [12, 48], radius: 3, ...BEND }] },
  { role: 'mark', closed: false, curves: [{ kind: 'point', at: [90, 48], ...BEND }] },
];

/** A part that was drawn with every kind of curve, on three layers. */
export const DRAWN = {
  id: 'lever',
  outline: pathRing(OUTLINE),
  holes: HOLES.map(pathRing),
  source: {
    paths: [OUTLINE, ...HOLES, ...MARKS],
    texts: [{ text: 'Größe 7', at: [40, 42], height: 5, rotation: 10, ...BEND }],
  },
};

export const drawnSample = (): Sample =>
  sample([DRAWN], [at('lever', 10, 10), at('lever', 400, 200, 37, true), at('lever', 700, 200, 90)]);
