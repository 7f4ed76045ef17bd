import { distance, type Point } from '@offcut/geometry';
import { toScene } from './camera.ts';
import type { Stage } from './stage.ts';
import type { Drag, Pointing, Tool } from './tool.ts';

/** In pixels: a press that moves less is a tap, and a pointer may miss by as much. */
const SLACK = { mouse: 4, touch: 10 };
const LINE_PIXELS = 16;

const midway = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** Turns the mouse, the wheel and fingers into moves of the camera and calls of the tool, until `signal` aborts. */
export function followGestures<Shown>(
  host: HTMLElement,
  stage: Pick<Stage, 'camera' | 'pan' | 'zoom'>,
  current: () => { scene: Shown; tool: Tool<Shown> },
  signal: AbortSignal,
): void {
  const down = new Map<number, Point>();
  /** A press that is not yet known to be a tap or a drag. */
  let press: Pointing<Shown> | undefined;
  let drag: Drag<Shown> | undefined;

  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = host.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const slackOf = (event: PointerEvent): number =>
    event.pointerType === 'touch' ? SLACK.touch : SLACK.mouse;
  const pointingOf = (event: PointerEvent): Pointing<Shown> => ({
    scene: current().scene,
    at: toScene(stage.camera, pixelOf(event)),
    pixel: pixelOf(event),
    slack: slackOf(event) / stage.camera.scale,
    shift: event.shiftKey,
  });
  const abandon = (): void => {
    drag?.cancel();
    drag = undefined;
    press = undefined;
  };

  function onDown(event: PointerEvent): void {
    if (event.button > 1) return;
    host.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pixelOf(event));
    abandon();
    if (down.size === 1 && event.button === 0) press = pointingOf(event);
  }

  function onMove(event: PointerEvent): void {
    const before = down.get(event.pointerId);
    const now = pixelOf(event);
    const { tool } = current();
    if (!before) {
      tool.hover?.(pointingOf(event));
      return;
    }
    if (press) {
      if (distance(press.pixel, now) < slackOf(event)) return;
      tool.hover?.(undefined);
      drag = tool.drag?.(press);
      press = undefined;
    }
    down.set(event.pointerId, now);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (drag) drag.move(pointingOf(event));
    else if (other) {
      stage.pan((now[0] - before[0]) / 2, (now[1] - before[1]) / 2);
      stage.zoom(
        Math.max(1, distance(now, other)) / Math.max(1, distance(before, other)),
        midway(now, other),
      );
    } else stage.pan(now[0] - before[0], now[1] - before[1]);
  }

  function onUp(event: PointerEvent): void {
    if (!down.delete(event.pointerId)) return;
    if (event.type === 'pointerup') {
      if (press) current().tool.tap?.(press);
      drag?.drop(pointingOf(event));
      drag = undefined;
    }
    abandon();
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS);
    // A pinch on a touchpad arrives as small turns of the wheel with Ctrl held.
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.0018;
    current().tool.hover?.(undefined);
    stage.zoom(Math.exp(-pixels * rate), pixelOf(event));
  }

  host.addEventListener('pointerdown', onDown, { signal });
  host.addEventListener('pointermove', onMove, { signal });
  host.addEventListener('pointerup', onUp, { signal });
  host.addEventListener('pointercancel', onUp, { signal });
  host.addEventListener(
    'pointerleave',
    (event) => event.pointerType !== 'touch' && current().tool.hover?.(undefined),
    { signal },
  );
  host.addEventListener('keydown', (event) => event.key === 'Escape' && abandon(), { signal });
  host.addEventListener('wheel', onWheel, { signal, passive: false });
}
