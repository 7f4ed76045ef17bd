// Three canvases, from the back:
//   overview  the whole scene, which fills in round the still layer while the camera moves
//   still     the stock and the parts at rest, redrawn only when they or the camera have changed
//   moving    gliding parts, captions and whatever a tool shows, redrawn for every frame
// While the camera moves over a heavy scene, the two at the back are only shifted and scaled.

import { boxesMeet, type Point } from '@offcut/geometry';
import { memoize, type Part } from '@offcut/model';
import { clamp } from 'es-toolkit/math/clamp';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { Brush } from './brush.ts';
import {
  type Camera,
  fitCamera,
  type Padding,
  panCamera,
  type Size,
  visibleBox,
  zoomCamera,
} from './camera.ts';
import { findMoves, type Move, underway } from './glide.ts';
import { Layer } from './layer.ts';
import { paintCaptions, paintStill, type Strength } from './paint-still.ts';
import { type Palette, readPalette } from './palette.ts';
import type { Piece, Scene } from './scene.ts';

const GLIDE_MS = 550;
const SETTLE_MS = 200;
/** In edges: what can be drawn afresh for every frame, and what can still glide. */
const LIGHT = 1500;
const MOST_GLIDING = 30_000;
const ZOOM = { least: 0.4, most: 2000 };

const edgesOf = memoize(({ outline, holes }: Part) =>
  holes.reduce((sum, hole) => sum + 4 + hole.length, 8 + outline.length),
);
const weigh = (pieces: readonly Piece[]): number => sumBy(pieces, ({ part }) => edgesOf(part));
const eased = (share: number): number => 1 - (1 - share) ** 3;

export interface Show {
  readonly scene: Scene;
  readonly size: Size;
  readonly padding: Padding;
  readonly captions: boolean;
  readonly glide: boolean;
  readonly strength: Strength;
}

export class Stage {
  camera: Camera = { scale: 1, x: 0, y: 0 };
  private readonly layers: Record<'overview' | 'still' | 'moving', Layer>;
  private palette: Palette;
  private show?: Show;
  private overlay?: (brush: Brush) => void;
  private glide?: { moves: readonly Move[]; start: number; now: readonly Piece[] };
  private stale = { overview: true, still: true, camera: false };
  /** Until somebody moves the camera, it keeps the whole scene in view, or one sheet. */
  private fitted: { sheet?: number } | undefined = {};
  private frame = 0;
  private settling?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: HTMLElement) {
    this.layers = { overview: new Layer(host), still: new Layer(host), moving: new Layer(host) };
    this.palette = readPalette(host);
  }

  close(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.settling);
    for (const layer of Object.values(this.layers)) layer.remove();
  }

  present(show: Show): void {
    const before = this.show;
    const { scene, size } = show;
    this.show = show;
    const sameFrame = before?.size === size && before.scene.panels.length === scene.panels.length;
    if (before?.scene !== scene) {
      if (show.glide && sameFrame) this.startGlide(before.scene, scene);
      else this.glide = undefined;
    }
    // A roll that gets shorter is not fitted again: it should be seen to shrink.
    const outgrown =
      (scene.box.maxX > (before?.scene.box.maxX ?? 0) &&
        scene.box.maxX > visibleBox(this.camera, size).maxX) ||
      scene.box.minY !== before?.scene.box.minY;
    if (this.fitted && (!sameFrame || outgrown)) this.fit(this.fitted.sheet);
    this.repaint();
  }

  private startGlide(before: Scene, after: Scene): void {
    const { moves: flying = [], now = [] } = this.glide ?? {};
    const seen = new Map(flying.map(({ to }, index) => [to, now[index]]));
    const moves = findMoves(
      before.pieces.map((piece) => seen.get(piece) ?? piece),
      after.pieces,
    );
    const starts = moves.map(({ from }) => from);
    const calm = matchMedia('(prefers-reduced-motion: reduce)').matches || weigh(starts) > MOST_GLIDING;
    this.glide = calm || moves.length === 0 ? undefined : { moves, start: performance.now(), now: starts };
  }

  setOverlay(overlay?: (brush: Brush) => void): void {
    this.overlay = overlay;
    this.requestFrame();
  }

  retheme(): void {
    this.palette = readPalette(this.host);
    this.repaint();
  }

  /** Without a sheet, the whole scene. */
  fit(sheet?: number): void {
    if (!this.show) return;
    const { scene, size, padding } = this.show;
    this.camera = fitCamera((scene.panels[sheet ?? -1] ?? scene).box, size, padding);
    this.fitted = { sheet };
    this.stale.still = true;
    this.requestFrame();
  }

  pan(dx: number, dy: number): void {
    this.moveCamera(panCamera(this.camera, dx, dy));
  }

  zoom(factor: number, about?: Point): void {
    if (!this.show) return;
    const { scene, size, padding } = this.show;
    const whole = fitCamera(scene.box, size, padding).scale;
    const scale = clamp(this.camera.scale * factor, ZOOM.least * whole, ZOOM.most * whole);
    this.moveCamera(
      zoomCamera(this.camera, scale / this.camera.scale, about ?? [size.width / 2, size.height / 2]),
    );
  }

  private moveCamera(camera: Camera): void {
    this.camera = camera;
    this.fitted = undefined;
    this.stale.camera = true;
    this.requestFrame();
  }

  private repaint(): void {
    this.stale = { overview: true, still: true, camera: false };
    this.requestFrame();
  }

  private requestFrame(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.show) this.draw(this.show);
    });
  }

  private draw(show: Show): void {
    const share = this.glide ? (performance.now() - this.glide.start) / GLIDE_MS : 0;
    if (share >= 1) {
      this.glide = undefined;
      this.repaint();
    }
    if (this.stale.still || this.stale.camera) this.drawStill(show);
    const brush = this.layers.moving.begin(show.scene, this.camera, show.size, this.palette);
    if (this.glide) {
      this.glide.now = this.glide.moves.map((move) => underway(move, eased(share)));
      for (const piece of this.glide.now) brush.piece(piece);
      this.requestFrame();
    }
    if (show.captions) paintCaptions(brush);
    this.overlay?.(brush);
  }

  private drawStill({ scene, size, padding, strength }: Show): void {
    const { layers, camera, palette, stale } = this;
    const gliding = new Set(this.glide?.moves.map(({ to }) => to));
    const resting: Strength = (piece) => (gliding.has(piece) ? 0 : strength(piece));
    const view = visibleBox(camera, size);
    clearTimeout(this.settling);
    if (stale.still || weigh(scene.pieces.filter(({ box }) => boxesMeet(box, view))) <= LIGHT) {
      layers.overview.hide();
      paintStill(layers.still.begin(scene, camera, size, palette), resting);
    } else {
      if (stale.overview)
        paintStill(layers.overview.begin(scene, fitCamera(scene.box, size, padding), size, palette), resting);
      stale.overview = false;
      layers.overview.follow(camera);
      layers.still.follow(camera);
      this.settling = setTimeout(() => {
        this.stale.still = true;
        this.requestFrame();
      }, SETTLE_MS);
    }
    stale.still = false;
    stale.camera = false;
  }
}
