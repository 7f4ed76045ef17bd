import { type Box, boxCenter, boxLength, boxWidth, type Point } from '@offcut/geometry';
import { compose, invert, type Matrix, mapPoint } from '@offcut/geometry/matrix';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** From the scene's millimetres, y up, to CSS pixels, y down. The scene's origin is at the pixel `x`, `y`. */
export interface Camera {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

/** Pixels kept free round a fitted box. */
export interface Padding {
  readonly side: number;
  readonly top: number;
  readonly bottom: number;
}

export const cameraMatrix = ({ scale, x, y }: Camera): Matrix => [scale, 0, 0, -scale, x, y];
export const toScreen = (camera: Camera, at: Point): Point => mapPoint(cameraMatrix(camera), at);
export const toScene = (camera: Camera, at: Point): Point => mapPoint(invert(cameraMatrix(camera)), at);

/** For the `transform` of SVG and of CSS. */
export const matrixText = (matrix: Matrix): string => `matrix(${matrix.join()})`;

export function fitCamera(box: Box, { width, height }: Size, { side, top, bottom }: Padding): Camera {
  const scale = Math.min(
    Math.max(1, width - 2 * side) / (boxLength(box) || 1),
    Math.max(1, height - top - bottom) / (boxWidth(box) || 1),
  );
  const [x, y] = boxCenter(box);
  return { scale, x: width / 2 - x * scale, y: (height + top - bottom) / 2 + y * scale };
}

export const panCamera = (camera: Camera, dx: number, dy: number): Camera => ({
  ...camera,
  x: camera.x + dx,
  y: camera.y + dy,
});

/** What lies under the pixel `about` stays there. */
export function zoomCamera({ scale, x, y }: Camera, factor: number, about: Point): Camera {
  return {
    scale: scale * factor,
    x: about[0] + (x - about[0]) * factor,
    y: about[1] + (y - about[1]) * factor,
  };
}

export function visibleBox(camera: Camera, { width, height }: Size): Box {
  const [minX, maxY] = toScene(camera, [0, 0]);
  const [maxX, minY] = toScene(camera, [width, height]);
  return { minX, minY, maxX, maxY };
}

/** The CSS transform that makes a picture taken with one camera look as if taken with another. */
export function reframe(taken: Camera, now: Camera): string {
  return matrixText(compose(cameraMatrix(now), invert(cameraMatrix(taken))));
}
