import { Brush } from './brush.ts';
import { type Camera, reframe, type Size } from './camera.ts';
import type { Palette } from './palette.ts';
import type { Scene } from './scene.ts';

/** Above this, more pixels cost time and show nothing new. */
const MOST_DENSITY = 2;

/** One of the canvases that are stacked to make the view. */
export class Layer {
  private readonly canvas = document.createElement('canvas');
  private taken?: Camera;

  constructor(host: HTMLElement) {
    Object.assign(this.canvas.style, {
      position: 'absolute',
      inset: '0',
      width: '100%',
      height: '100%',
      transformOrigin: '0 0',
      pointerEvents: 'none',
    });
    host.append(this.canvas);
  }

  /** Clears the layer for a new picture. */
  begin(scene: Scene, camera: Camera, size: Size, palette: Palette): Brush {
    const { canvas } = this;
    const density = Math.min(devicePixelRatio, MOST_DENSITY);
    const [width, height] = [Math.round(size.width * density), Math.round(size.height * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d');
    if (!context) throw new Error('This browser cannot draw on a canvas.');
    this.taken = camera;
    this.follow(camera);
    return new Brush(context, scene, camera, size, palette);
  }

  /** Moves and scales the picture that is there, which costs no drawing. */
  follow(camera: Camera): void {
    this.canvas.style.display = '';
    this.canvas.style.transform = this.taken && this.taken !== camera ? reframe(this.taken, camera) : '';
  }

  hide(): void {
    this.canvas.style.display = 'none';
  }

  remove(): void {
    this.canvas.remove();
  }
}
