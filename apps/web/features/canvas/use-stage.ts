import { type RefObject, useEffect, useState } from 'react';
import { useTheme } from '../../ui/theme.ts';
import type { Size } from './camera.ts';
import { Stage } from './stage.ts';

/** A stage in an element, which follows the theme, and the element's size once it has one. */
export function useStage(host: RefObject<HTMLElement | null>): { stage?: Stage; size?: Size } {
  const [stage, setStage] = useState<Stage>();
  const [size, setSize] = useState<Size>();
  const theme = useTheme();

  useEffect(() => {
    if (!host.current) return;
    const made = new Stage(host.current);
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      if (width > 0 && height > 0) setSize({ width, height });
    });
    observer.observe(host.current);
    setStage(made);
    return () => {
      observer.disconnect();
      made.close();
    };
  }, [host]);

  useEffect(() => {
    if (theme) stage?.retheme();
  }, [stage, theme]);

  return { stage, size };
}
