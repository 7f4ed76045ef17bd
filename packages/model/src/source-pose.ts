import type { Pose } from '@offcut/geometry';
import { poseCurve, poseText } from '@offcut/geometry/curves';
import type { PartSource } from './source.ts';

export { poseCurve, poseText };

export function poseSource(source: PartSource, pose: Pose): PartSource {
  return {
    ...source,
    paths: source.paths.map((path) => ({ ...path, curves: path.curves.map((c) => poseCurve(c, pose)) })),
    texts: source.texts.map((text) => poseText(text, pose)),
  };
}
