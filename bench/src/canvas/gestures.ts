/// <reference lib="dom" />
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';

type Gesture = 'pan' | 'zoom';

/** Runs in the page: one event for each frame. Returns the milliseconds of each frame in which the picture changed. */
async function perform(
  host: Element,
  { gesture, seconds }: { gesture: Gesture; seconds: number },
): Promise<number[]> {
  const { left, top, width, height } = host.getBoundingClientRect();
  const middle = { clientX: left + width / 2, clientY: top + height / 2 };
  const nextFrame = () =>
    new Promise<number>((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  // A frame counts only if a canvas was cleared for a new picture in it.
  const prototype = CanvasRenderingContext2D.prototype;
  const { clearRect } = prototype;
  let hasDrawn = false;
  prototype.clearRect = function (...box) {
    hasDrawn = true;
    clearRect.apply(this, box);
  };

  const frames: number[] = [];
  const start = await nextFrame();
  for (let [now, shown, zoom] = [start, start, 0]; now - start < 1000 * seconds; ) {
    const turn = (2 * Math.PI * (now - start)) / 2500;
    if (gesture === 'pan') {
      const at = {
        clientX: middle.clientX + 350 * Math.sin(turn),
        clientY: middle.clientY + 200 * Math.sin(2 * turn),
      };
      host.dispatchEvent(new PointerEvent('pointermove', { ...at, pointerId: 1, pointerType: 'mouse' }));
    } else {
      const wanted = 800 * (1 - Math.cos(turn));
      host.dispatchEvent(new WheelEvent('wheel', { ...middle, deltaY: zoom - wanted, cancelable: true }));
      zoom = wanted;
    }
    hasDrawn = false;
    now = await nextFrame();
    if (!hasDrawn) continue;
    frames.push(now - shown);
    shown = now;
  }
  prototype.clearRect = clearRect;
  return frames;
}

/** Starts from the whole layout, zoomed in by so many presses of "+". */
export async function frameTimes(
  page: Page,
  gesture: Gesture,
  zoomSteps: number,
  seconds: number,
): Promise<number[]> {
  const canvas = page.getByRole('application');
  for (const key of ['0', ...Array(zoomSteps).fill('+')]) await canvas.press(key);
  await canvas.hover();
  await sleep(1000);
  if (gesture === 'pan') await page.mouse.down();
  const frames = await canvas.evaluate(perform, { gesture, seconds });
  if (gesture === 'pan') await page.mouse.up();
  return frames;
}
