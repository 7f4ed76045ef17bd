import { type Arc, edgeArc, extremeAngles, pointAtAngle } from './arc.ts';
import { clockwise, counterClockwise, ringEdges } from './ring.ts';
import type { Point, Polygon, Radians, Region, Ring, Shape } from './types.ts';

function stepCount(radius: number, sweep: Radians, tolerance: number): number {
  const step = Math.min(Math.PI / 4, Math.sqrt((7 * tolerance) / radius));
  return Math.max(1, Math.ceil(Math.abs(sweep) / step - 1e-9));
}

/** Points on the arc, without its ends. */
function chordPoints({ center, radius, startAngle, sweep }: Arc, tolerance: number): Point[] {
  const steps = stepCount(radius, sweep, tolerance);
  return Array.from({ length: steps - 1 }, (_, step) =>
    pointAtAngle(center, radius, startAngle + (sweep * (step + 1)) / steps),
  );
}

/** Corners of tangents to the arc. A tangent lies at each extreme, so the bounding box does not grow. */
function tangentPoints(arc: Arc, tolerance: number): Point[] {
  const angles = [arc.startAngle, ...extremeAngles(arc), arc.startAngle + arc.sweep];
  return angles.slice(1).flatMap((to, index) => {
    const from = angles[index];
    const steps = stepCount(arc.radius, to - from, tolerance);
    const step = (to - from) / steps;
    const reach = arc.radius / Math.cos(step / 2);
    return Array.from({ length: steps }, (_, k) => pointAtAngle(arc.center, reach, from + (k + 0.5) * step));
  });
}

function replaceArcs(ring: Ring, pointsOf: (arc: Arc) => Point[]): Polygon {
  return ringEdges(ring).flatMap(([start, end]): Point[] => {
    const arc = edgeArc(start, end);
    return [[start[0], start[1]], ...(arc ? pointsOf(arc) : [])];
  });
}

/** Replaces arcs by chords that stay within `tolerance` of them. */
export function flattenRing(ring: Ring, tolerance: number): Polygon {
  return replaceArcs(ring, (arc) => chordPoints(arc, tolerance));
}

/** Replaces arcs by lines within `tolerance` that never cut into the area on the ring's left. */
export function encloseRing(ring: Ring, tolerance: number): Polygon {
  return replaceArcs(ring, (arc) => (arc.sweep > 0 ? tangentPoints : chordPoints)(arc, tolerance));
}

/** A region that contains the shape and lies within `tolerance` of it. */
export function encloseShape({ outline, holes }: Shape, tolerance: number): Region {
  return {
    outline: encloseRing(counterClockwise(outline), tolerance),
    holes: holes.map((hole) => encloseRing(clockwise(hole), tolerance)),
  };
}

/** A region that the shape contains and that lies within `tolerance` of it. */
export function inscribeShape({ outline, holes }: Shape, tolerance: number): Region {
  return {
    outline: encloseRing(clockwise(outline), tolerance).toReversed(),
    holes: holes.map((hole) => encloseRing(counterClockwise(hole), tolerance).toReversed()),
  };
}
