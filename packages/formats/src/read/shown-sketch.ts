import type { Point } from '@offcut/geometry';
import { curvePoint } from '@offcut/geometry/curves';
import { invert } from '@offcut/geometry/matrix';
import type { Curve } from '@offcut/model';
import { withPaperAside } from './artwork/background.ts';
import { applyClips } from './artwork/clip.ts';
import { DRAWING_LIMITS, grouped } from './limits.ts';
import type { Report } from './report.ts';
import type { Sketch } from './sketch.ts';

/** What shows of all that a reader gave. Every number in it is finite and within the limits. */
export function shownOf(sketch: Sketch, report: Report): Sketch {
  checkRange(sketch, report);
  return sketch.pages ? withPaperAside(applyClips(sketch, report)) : sketch;
}

function checkRange({ figures, labels, scale }: Sketch, report: Report): void {
  const inRange = (value: number): boolean => Math.abs(value) <= DRAWING_LIMITS.coordinate;
  const isSound = (point: Point): boolean => point.every(inRange);
  const curveIsSound = (curve: Curve): boolean =>
    curve.kind === 'spline'
      ? curve.points.every(isSound)
      : [0, 0.5, 1].every((share) => isSound(curvePoint(curve, share))) &&
        (curve.kind !== 'arc' || inRange(curve.bulge)) &&
        (curve.kind !== 'ellipse' || (isSound(curve.center) && isSound(curve.major)));
  const isInRange =
    invert(scale.matrix).every(Number.isFinite) &&
    figures.every(({ curves }) => curves.every(curveIsSound)) &&
    [...new Set(figures.flatMap(({ clips = [] }) => clips))].every(({ shapes }) =>
      shapes.every(({ subpaths }) => subpaths.flat().every(curveIsSound)),
    ) &&
    labels.every(({ text }) => [...text.at, text.height, text.rotation].every(inRange));
  if (isInRange) return;
  const limit = `${grouped(DRAWING_LIMITS.coordinate / 1e6)} km`;
  throw report.refusal(
    `something lies more than ${limit} from the origin. Delete it, or export the drawing again.`,
  );
}
