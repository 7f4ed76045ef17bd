import { type RefObject, useEffect, useLayoutEffect, useState } from 'react';
import { useTheme } from '../../ui/theme.ts';
import { Stage } from './stage.ts';

/** A stage in an element, which follows the theme. */
export function useStage(host: RefObject<HTMLElement | null>): Stage | undefined {
  const [stage, setStage] = useState<Stage>();
  const theme = useTheme();

  useLayoutEffect(() => {
    if (!host.current) return;
    const made = new Stage(host.current);
    setStage(made);
    return () => made.close();
  }, [host]);

  useEffect(() => {
    if (theme) stage?.retheme();
  }, [stage, theme]);

  return stage;
}
