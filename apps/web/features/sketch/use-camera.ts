import type { Box, Point } from '@offcut/geometry';
import { type RefObject, useLayoutEffect, useState } from 'react';
import { type Camera, fitCamera, panCamera, type Size, zoomCamera } from '../canvas/camera.ts';

const PADDING = { side: 36, top: 36, bottom: 56 };
/** In pixels to the millimetre. */
const SCALES = { least: 1e-7, most: 5000 };

/** A camera on `host`. It turns to `focus` whenever that is a new object, or the host changes size. */
export function useCamera(host: RefObject<HTMLElement | null>, focus: Box) {
  const [size, setSize] = useState<Size>();
  const [camera, setCamera] = useState<Camera>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, [host]);
  useLayoutEffect(() => setCamera(size && fitCamera(focus, size, PADDING)), [focus, size]);
  if (!size || !camera) return undefined;

  return {
    size,
    camera,
    fit: (box: Box) => setCamera(fitCamera(box, size, PADDING)),
    pan: (dx: number, dy: number) => setCamera((now = camera) => panCamera(now, dx, dy)),
    zoom: (factor: number, about: Point = [size.width / 2, size.height / 2]) =>
      setCamera((now = camera) => {
        const scale = Math.min(SCALES.most, Math.max(SCALES.least, now.scale * factor));
        return zoomCamera(now, scale / now.scale, about);
      }),
  };
}
