// A part, or a rigid group of parts, at one angle. Its position is the lower-left corner of its true bounding box.

import {
  type Box,
  boxLength,
  boxWidth,
  bulgeOf,
  centroid,
  type Degrees,
  IDENTITY_POSE,
  type Point,
  type Polygon,
  type Pose,
  pointBounds,
  posePolygon,
  poseRegion,
  poser,
  type Region,
  ringEdges,
  signedArea,
} from '@offcut/geometry';
import { Decomposition } from '@offcut/geometry/no-fit';
import { netArea, type Part, type Placement } from '@offcut/model';
import { qualityNeededBy } from './hazards.ts';
import type { Orientation } from './orientation.ts';

export interface Spot {
  readonly shape: OrientedShape;
  readonly x: number;
  readonly y: number;
}

/** Simplified outlines that contain a shape, and convex pieces that make them up. */
export interface Cover {
  readonly regions: readonly Region[];
  readonly pieces: readonly Polygon[];
}

/** Grown by half the spacing, to meet other parts, or not at all, to meet hazards. */
export type Growth = 'spaced' | 'bare';
type Covers = (growth: Growth) => Cover;

const ringsOf = ({ regions }: Cover): Polygon[] =>
  regions.flatMap(({ outline, holes }) => [outline, ...holes]);

const decomposed = (cover: Cover): Decomposition => new Decomposition(cover.pieces, ringsOf(cover));

function poseCover({ regions, pieces }: Cover, pose: Pose): Cover {
  return {
    regions: regions.map((region) => poseRegion(region, pose)),
    pieces: pieces.map((piece) => posePolygon(piece, pose)),
  };
}

let shapesMade = 0;

/** Everything beyond the bounding box is worked out on first use. */
export class OrientedShape {
  readonly id = shapesMade++;
  readonly length: number;
  readonly width: number;
  /** The worst zone that the shape may lie on. */
  readonly needsQuality: number;
  /** The net area. */
  readonly area: number;
  private spacedCover: Cover | undefined;
  private spacedPieces: Decomposition | undefined;
  private barePieces: Decomposition | undefined;
  private center: Point | undefined;

  private constructor(
    /** A cluster has its first member's part and orientation. */
    readonly part: Part,
    readonly orientation: Orientation,
    /** Round the true outline, when the part is turned about its own origin and not moved. */
    readonly box: Box,
    /** Takes the part to position (0, 0). */
    private readonly pose: Pose,
    private readonly covers: Covers,
    /** The parts of a cluster, when the cluster is at (0, 0). */
    readonly members?: readonly Spot[],
  ) {
    const parts = members?.map(({ shape }) => shape.part) ?? [part];
    this.length = boxLength(box);
    this.width = boxWidth(box);
    this.needsQuality = parts.reduce((most, each) => Math.max(most, qualityNeededBy(each)), -Infinity);
    this.area = parts.reduce((sum, each) => sum + netArea(each), 0);
  }

  static of(part: Part, orientation: Orientation, box: Box, covers: Covers): OrientedShape {
    const pose = { ...orientation, x: -box.minX, y: -box.minY };
    return new OrientedShape(part, orientation, box, pose, (growth) => poseCover(covers(growth), pose));
  }

  /** A rigid group that is placed like one shape. */
  static cluster(spots: readonly Spot[]): OrientedShape {
    const parts = spots.flatMap(partsOf);
    const box = pointBounds(
      parts.flatMap(({ shape, x, y }): Point[] => [
        [x, y],
        [x + shape.length, y + shape.width],
      ]),
    );
    const members = parts.map(({ shape, x, y }) => ({ shape, x: x - box.minX, y: y - box.minY }));
    const covers: Covers = (growth) => {
      const moved = members.map(({ shape, x, y }) =>
        poseCover(shape.covers(growth), { ...IDENTITY_POSE, x, y }),
      );
      return {
        regions: moved.flatMap(({ regions }) => regions),
        pieces: moved.flatMap(({ pieces }) => pieces),
      };
    };
    const [{ shape, x, y }] = members;
    return new OrientedShape(shape.part, shape.orientation, box, shape.placementAt(x, y), covers, members);
  }

  get rotation(): Degrees {
    return this.pose.rotation;
  }

  get mirrored(): boolean {
    return this.pose.mirrored;
  }

  /** The simplified outline, grown by half the spacing. A cluster has one for each member. */
  get regions(): readonly Region[] {
    return this.cover().regions;
  }

  /** The centre of gravity of `regions`. */
  get centroid(): Point {
    if (this.center) return this.center;
    const rings = ringsOf(this.cover()).map((ring) => ({ area: signedArea(ring), center: centroid(ring) }));
    const total = rings.reduce((sum, { area }) => sum + area, 0);
    const mean = (axis: 0 | 1): number => rings.reduce((sum, r) => sum + r.area * r.center[axis], 0) / total;
    this.center = [mean(0), mean(1)];
    return this.center;
  }

  /** What other parts must keep off. */
  get spaced(): Decomposition {
    this.spacedPieces ??= decomposed(this.cover());
    return this.spacedPieces;
  }

  /** What must keep off hazards. */
  get bare(): Decomposition {
    this.barePieces ??= decomposed(this.covers('bare'));
    return this.barePieces;
  }

  placementAt(x: number, y: number): Placement {
    const { pose, rotation, mirrored } = this;
    return { part: this.part.id, x: pose.x + x, y: pose.y + y, rotation, mirrored };
  }

  private cover(): Cover {
    this.spacedCover ??= this.covers('spaced');
    return this.spacedCover;
  }
}

/** The spot itself, or the members of the cluster that is there. */
export function partsOf(spot: Spot): Spot[] {
  return spot.shape.members?.map(({ shape, x, y }) => ({ shape, x: x + spot.x, y: y + spot.y })) ?? [spot];
}

/** A number that two angles of a part share if a symmetry takes one to the other, and otherwise only by chance. */
function fingerprint(shape: OrientedShape): number {
  const move = poser(shape.placementAt(0, 0));
  const size = shape.length + shape.width;
  const mark = ([x, y]: Point): number => Math.sin((5.1 * x) / size + 0.3) * Math.sin((7.3 * y) / size + 1.1);
  let sum = shape.length / size;
  for (const [from, to] of [shape.part.outline, ...shape.part.holes].flatMap(ringEdges)) {
    const sag = bulgeOf(from) / 2;
    const middle: Point = [
      (from[0] + to[0]) / 2 + sag * (to[1] - from[1]),
      (from[1] + to[1]) / 2 - sag * (to[0] - from[0]),
    ];
    sum += mark(move(from)) + mark(move(middle));
  }
  return sum;
}

/** Of one part's shapes, the first of each set that look the same. */
export function distinctShapes(shapes: readonly OrientedShape[]): OrientedShape[] {
  const prints = shapes.map(fingerprint);
  return shapes.filter((_, at) => prints.findIndex((print) => Math.abs(print - prints[at]) < 1e-9) === at);
}
