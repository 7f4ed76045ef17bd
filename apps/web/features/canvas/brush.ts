import { type Box, boxesMeet, type Point, type Pose, poser } from '@offcut/geometry';
import { textPose } from '@offcut/geometry/curves';
import { compose, type Matrix, poseMatrix, scaling } from '@offcut/geometry/matrix';
import { memoize, type Part, type SourceText } from '@offcut/model';
import { type Camera, cameraMatrix, type Size, toScreen, visibleBox } from './camera.ts';
import { colorSlot, type Palette } from './palette.ts';
import { dashesOnScreen, partArt } from './part-art.ts';
import { labelSpot } from './part-spots.ts';
import type { Piece, Scene } from './scene.ts';

/** In pixels: what is smaller than this cannot be made out, and is not drawn. */
const SMALLEST = { marked: 14, text: 4, named: 36 };
const CAPITAL_HEIGHT = 0.72;

const pathsOf = memoize((part: Part) => {
  const { body, cuts, areas, lines } = partArt(part);
  return {
    body: new Path2D(body),
    cuts: cuts ? new Path2D(cuts) : undefined,
    areas: areas.map(({ data, shade }) => ({ path: new Path2D(data), shade })),
    lines: lines.map(({ data, dashes }) => ({ path: new Path2D(data), dashes })),
  };
});

export interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  /** In pixels. */
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly alpha?: number;
}

export const offsetPose = ([x, y]: Point): Pose => ({ x, y, rotation: 0, mirrored: false });

/** Draws one frame of a scene on a canvas, which it clears first. */
export class Brush {
  readonly visible: Box;
  /** From the scene to the canvas's own pixels. */
  private readonly view: Matrix;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly scene: Scene,
    readonly camera: Camera,
    readonly size: Size,
    readonly palette: Palette,
  ) {
    this.visible = visibleBox(camera, size);
    this.view = compose(scaling(this.density), cameraMatrix(camera));
    context.resetTransform();
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.lineCap = 'round';
    context.lineJoin = 'bevel';
  }

  private get density(): number {
    return this.context.canvas.width / this.size.width;
  }

  /** From here on, coordinates are those of something that lies in the scene at this pose. */
  enter(pose: Pose): void {
    this.context.setTransform(...compose(this.view, poseMatrix(pose)));
  }

  /** From here on, coordinates are pixels. */
  enterScreen(): void {
    this.context.setTransform(this.density, 0, 0, this.density, 0, 0);
  }

  path(path: Path2D, pose: Pose, { fill, stroke, width = 1, dash, alpha = 1 }: Ink): void {
    const { context, camera } = this;
    this.enter(pose);
    context.globalAlpha = alpha;
    if (fill) {
      context.fillStyle = fill;
      context.fill(path, 'evenodd');
    }
    if (stroke) {
      context.strokeStyle = stroke;
      context.lineWidth = width / camera.scale;
      if (dash) context.setLineDash(dash.map((length) => length / camera.scale));
      context.stroke(path);
      if (dash) context.setLineDash([]);
    }
    context.globalAlpha = 1;
  }

  /** A piece's shape in other colours than its own. */
  tint({ part, pose, box }: Piece, ink: Ink): void {
    if (boxesMeet(box, this.visible)) this.path(pathsOf(part).body, pose, ink);
  }

  /** A piece as it is, with as much detail as its size on the screen can show. */
  piece(piece: Piece, alpha = 1): void {
    const { part, pose, box } = piece;
    if (!boxesMeet(box, this.visible)) return;
    const { body, cuts, areas, lines } = pathsOf(part);
    const { parts, partEdge } = this.palette;
    const pixels = Math.max(box.maxX - box.minX, box.maxY - box.minY) * this.camera.scale;
    // A line of at most one device pixel is several times quicker to draw.
    const width = pixels > SMALLEST.named ? 1 : 0.8 / this.density;
    this.path(body, pose, {
      fill: parts[colorSlot(this.scene.job, part.id)],
      stroke: cuts ? undefined : partEdge,
      width,
      alpha,
    });
    if (cuts) this.path(cuts, pose, { stroke: partEdge, width, alpha });
    if (pixels < SMALLEST.marked) return;
    for (const { path, shade } of areas) this.path(path, pose, { fill: partEdge, alpha: shade * alpha });
    for (const { path, dashes } of lines) {
      const dash = dashes && dashesOnScreen(dashes, this.camera.scale);
      this.path(path, pose, { stroke: partEdge, width, dash, alpha: 0.55 * alpha });
    }
    if (alpha < 1) return;
    const legible =
      part.source?.texts.filter(({ height }) => height * this.camera.scale >= SMALLEST.text) ?? [];
    for (const text of legible) this.engrave(text, pose);
    if (legible.length === 0 && pixels > SMALLEST.named) this.name(piece);
  }

  private engrave(source: SourceText, pose: Pose): void {
    const { text, height, anchor = 'start' } = source;
    const { context } = this;
    const size = height / CAPITAL_HEIGHT / 100;
    this.enter(pose);
    context.transform(...compose(poseMatrix(textPose(source)), scaling(size, -size)));
    context.font = `100px ${this.palette.font}`;
    context.textAlign = anchor === 'middle' ? 'center' : anchor;
    context.textBaseline = 'alphabetic';
    context.fillStyle = this.palette.partEdge;
    context.fillText(text, 0, 0);
  }

  private name({ part, pose }: Piece): void {
    const { at, room } = labelSpot(part);
    const space = 2 * room * this.camera.scale;
    if (space < 24) return;
    this.setFont(11);
    if (this.context.measureText(part.id).width > space) return;
    this.text(part.id, toScreen(this.camera, poser(pose)(at)), this.palette.partEdge, 'center');
  }

  setFont(pixels: number, weight = 500): void {
    this.context.font = `${weight} ${pixels}px ${this.palette.font}`;
  }

  text(text: string, pixel: Point, color: string, align: CanvasTextAlign): void {
    const { context } = this;
    this.enterScreen();
    context.textAlign = align;
    context.textBaseline = 'middle';
    context.fillStyle = color;
    context.fillText(text, ...pixel);
  }

  /** A dot of a fixed size on the screen, with a rim that sets it off. */
  dot(at: Point, color: string, radius = 4): void {
    const { context } = this;
    this.enterScreen();
    context.beginPath();
    context.arc(...toScreen(this.camera, at), radius, 0, 2 * Math.PI);
    context.fillStyle = color;
    context.fill();
    context.strokeStyle = this.palette.surface;
    context.lineWidth = 1.5;
    context.stroke();
  }
}
