import type { Box, Point } from '@offcut/geometry';
import { type RefObject, useState } from 'react';
import { type Camera, fitCamera, panCamera, zoomCamera } from '../canvas/camera.ts';
import { useSize } from '../canvas/use-size.ts';

const PADDING = { side: 36, top: 36, bottom: 56 };
/** In pixels to the millimetre. */
const SCALES = { least: 1e-7, most: 5000 };

/**
 * A camera on `host` that shows `focus`. Once it is moved or held, it stays until `focus` is a new object or the host
 * has another width: a line of text that wraps beside it must not move the drawing. While held, it waits even then.
 */
export function useCamera(host: RefObject<HTMLElement | null>, focus: Box) {
  const size = useSize(host);
  const [own, setOwn] = useState<{ camera: Camera; focus: Box; width: number }>();
  const [isHeld, setHeld] = useState(false);
  if (!size) return undefined;
  if (own && !isHeld && (own.focus !== focus || own.width !== size.width)) setOwn(undefined);

  const camera = own?.camera ?? fitCamera(focus, size, PADDING);
  const move = (moved: (camera: Camera) => Camera): void =>
    setOwn((now = { camera, focus, width: size.width }) => ({ ...now, camera: moved(now.camera) }));
  return {
    size,
    camera,
    hold(): void {
      move((now) => now);
      setHeld(true);
    },
    release: () => setHeld(false),
    fit: (box: Box) => move(() => fitCamera(box, size, PADDING)),
    pan: (dx: number, dy: number) => move((now) => panCamera(now, dx, dy)),
    zoom: (factor: number, about: Point = [size.width / 2, size.height / 2]) =>
      move((now) => {
        const scale = Math.min(SCALES.most, Math.max(SCALES.least, now.scale * factor));
        return zoomCamera(now, scale / now.scale, about);
      }),
  };
}
