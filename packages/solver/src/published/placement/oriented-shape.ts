// A part, or a rigid group of parts, at one angle. Its position is the lower-left corner of its true bounding box.

import {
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
import { netArea, type Part, type Placement, posedBounds } from '@offcut/model';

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

/** Gives the cover that is grown by half the spacing, or the bare one. */
export type Covers = (kind: 'spaced' | 'bare') => Cover;

const ringsOf = ({ regions }: Cover): Polygon[] =>
  regions.flatMap(({ outline, holes }) => [outline, ...holes]);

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
  /** The worst zone that the shape may lie on. */
  readonly needsQuality: number;
  /** The net area. */
  readonly area: number;
  private spacedCover: Cover | undefined;
  private spacedBody: Decomposition | undefined;
  private bareBody: Decomposition | undefined;
  private center: Point | undefined;

  private constructor(
    /** Of a cluster, its first member's. */
    readonly part: Part,
    /** Takes the part to position (0, 0). */
    private readonly pose: Pose,
    readonly length: number,
    readonly width: number,
    private readonly covers: Covers,
    /** The parts of a cluster, when the cluster is at (0, 0). */
    readonly members?: readonly Spot[],
  ) {
    const parts = members?.map(({ shape }) => shape.part) ?? [part];
    this.needsQuality = parts.reduce(
      (most, { minQuality }) => Math.max(most, minQuality ?? Infinity),
      -Infinity,
    );
    this.area = parts.reduce((sum, each) => sum + netArea(each), 0);
  }

  static of(part: Part, rotation: Degrees, mirrored: boolean, covers: Covers): OrientedShape {
    const box = posedBounds(part.outline, { x: 0, y: 0, rotation, mirrored });
    const pose = { x: -box.minX, y: -box.minY, rotation, mirrored };
    return new OrientedShape(part, pose, boxLength(box), boxWidth(box), (kind) =>
      poseCover(covers(kind), pose),
    );
  }

  static cluster(spots: readonly Spot[]): OrientedShape {
    const parts = spots.flatMap(partsOf);
    const box = pointBounds(
      parts.flatMap(({ shape, x, y }): Point[] => [
        [x, y],
        [x + shape.length, y + shape.width],
      ]),
    );
    const members = parts.map(({ shape, x, y }) => ({ shape, x: x - box.minX, y: y - box.minY }));
    const covers: Covers = (kind) => {
      const moved = members.map(({ shape, x, y }) =>
        poseCover(shape.covers(kind), { ...IDENTITY_POSE, x, y }),
      );
      return {
        regions: moved.flatMap(({ regions }) => regions),
        pieces: moved.flatMap(({ pieces }) => pieces),
      };
    };
    const [{ shape, x, y }] = members;
    return new OrientedShape(
      shape.part,
      shape.placementAt(x, y),
      boxLength(box),
      boxWidth(box),
      covers,
      members,
    );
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
    this.spacedBody ??= new Decomposition(this.cover().pieces, ringsOf(this.cover()));
    return this.spacedBody;
  }

  /** What must keep off the edges and flaws of shaped stock. */
  get bare(): Decomposition {
    if (this.bareBody) return this.bareBody;
    const cover = this.covers('bare');
    this.bareBody = new Decomposition(cover.pieces, ringsOf(cover));
    return this.bareBody;
  }

  placementAt(x: number, y: number): Placement {
    const { pose } = this;
    return {
      part: this.part.id,
      x: pose.x + x,
      y: pose.y + y,
      rotation: pose.rotation,
      mirrored: pose.mirrored,
    };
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
