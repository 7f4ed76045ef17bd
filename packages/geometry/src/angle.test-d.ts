// Checked by `npm run typecheck`, and never run.
import {
  type Arc,
  cosSin,
  type Degrees,
  type Pose,
  pointAtAngle,
  type Radians,
  toDegrees,
  toRadians,
} from './index.ts';

export function unitsDoNotMix(pose: Pose, arc: Arc): void {
  // @ts-expect-error
  arc.sweep satisfies Degrees;
  // @ts-expect-error
  pose.rotation satisfies Radians;
  // @ts-expect-error
  cosSin(toRadians(90));
  // @ts-expect-error
  pointAtAngle(arc.center, arc.radius, toDegrees(Math.PI));
}

export function plainNumbersServeAsEither(pose: Pose, arc: Arc, plain: number): void {
  [90, plain, 2 * pose.rotation] satisfies Degrees[];
  [Math.PI, plain, arc.sweep / 2] satisfies Radians[];
  [pose.rotation, arc.sweep] satisfies number[];
  [toRadians, toDegrees] satisfies ((angle: number) => number)[];
}
