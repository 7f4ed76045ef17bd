import { type RefObject, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Size } from './camera.ts';

/**
 * An element's size, once it has one. Whatever depends on it is rendered before the browser can hand over any input,
 * so that no press meets a missing camera or a stale one.
 */
export function useSize(host: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    function measure(): void {
      if (!host.current) return;
      const { width, height } = host.current.getBoundingClientRect();
      if (width === 0 || height === 0) return;
      flushSync(() =>
        setSize((now) => (now?.width === width && now.height === height ? now : { width, height })),
      );
    }
    // The observer first reports in the next frame, which is too late. Now is too early: a dialog is not yet open.
    queueMicrotask(measure);
    const observer = new ResizeObserver(measure);
    if (host.current) observer.observe(host.current);
    return () => observer.disconnect();
  }, [host]);
  return size;
}
