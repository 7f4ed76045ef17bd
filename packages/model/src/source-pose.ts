import { normalizeDegrees, type Pose, poser } from '@offcut/geometry';
import type { Curve, PartSource, SourceText } from './source.ts';

/** The same curve in sheet space. It still starts at the image of its start. */
export function poseCurve(curve: Curve, pose: Pose): Curve {
  const move = poser(pose);
  // Subtracting from zero, unlike negating, never gives -0, which JSON cannot hold.
  const handed = (value: number): number => (pose.mirrored ? 0 - value : value);
  switch (curve.kind) {
    case 'line':
      return { ...curve, from: move(curve.from), to: move(curve.to) };
    case 'arc':
      return { ...curve, from: move(curve.from), to: move(curve.to), bulge: handed(curve.bulge) };
    case 'circle':
      return { ...curve, center: move(curve.center) };
    case 'ellipse':
      return {
        ...curve,
        center: move(curve.center),
        major: poser({ ...pose, x: 0, y: 0 })(curve.major),
        start: handed(curve.start),
        sweep: handed(curve.sweep),
      };
    case 'spline':
      return { ...curve, points: curve.points.map(move) };
    case 'point':
      return { ...curve, at: move(curve.at) };
  }
}

/** Mirroring a text makes it read backward, or forward again. */
export function poseText({ mirrored = false, ...text }: SourceText, pose: Pose): SourceText {
  return {
    ...text,
    at: poser(pose)(text.at),
    rotation: normalizeDegrees(pose.rotation + (pose.mirrored ? -text.rotation : text.rotation)),
    ...(mirrored !== pose.mirrored && { mirrored: true }),
  };
}

export function poseSource(source: PartSource, pose: Pose): PartSource {
  return {
    ...source,
    paths: source.paths.map((path) => ({ ...path, curves: path.curves.map((c) => poseCurve(c, pose)) })),
    texts: source.texts.map((text) => poseText(text, pose)),
  };
}
