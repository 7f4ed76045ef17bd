import { distance, IDENTITY_POSE, type Point } from '@offcut/geometry';
import { type ReactNode, useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { linePath } from '../canvas/path-data.ts';
import type { Scene } from '../canvas/scene.ts';
import type { Pointing, Tool } from '../canvas/tool.ts';
import { snap } from './snap.ts';

const snapped = ({ scene, at, slack }: Pointing): Point => snap(scene, at, 2 * slack);

/** The distance between two taps, which snap to corners, centres and edges. */
export function useMeasureTool(): { tool: Tool; reading: ReactNode; clear(): void } {
  const format = useFormat();
  const [taken, setTaken] = useState<{ scene?: Scene; ends: readonly Point[] }>({ ends: [] });
  const [pointer, setPointer] = useState<Point>();
  const [from, to = pointer]: readonly (Point | undefined)[] = taken.ends;
  const clear = (): void => setTaken({ ends: [] });

  const tool: Tool = {
    cursor: 'crosshair',
    hover: (pointing) => setPointer(pointing && snapped(pointing)),
    tap(pointing) {
      const isSecond = taken.ends.length === 1 && taken.scene === pointing.scene;
      setTaken({ scene: pointing.scene, ends: [...(isSecond ? taken.ends : []), snapped(pointing)] });
    },
    key({ key }) {
      if (key === 'Escape') clear();
      return key === 'Escape';
    },
    paint(brush) {
      const { accent, surface } = brush.palette;
      if (pointer) brush.dot(pointer, accent, 3);
      if (taken.scene !== brush.scene) return;
      if (from && to) {
        const line = new Path2D(linePath([from, to]));
        brush.path(line, IDENTITY_POSE, { stroke: surface, width: 4 });
        brush.path(line, IDENTITY_POSE, { stroke: accent, width: 2 });
      }
      for (const end of taken.ends) brush.dot(end, accent);
    },
  };

  const reading =
    from && to ? (
      <>
        <strong className="font-semibold text-ink">{format.length(distance(from, to))}</strong>
        <span className="ml-3">
          along {format.length(Math.abs(to[0] - from[0]))}, across {format.length(Math.abs(to[1] - from[1]))}
        </span>
      </>
    ) : (
      `Pick the ${from ? 'second' : 'first'} point. It snaps to corners, centres and edges.`
    );
  return { tool, reading, clear };
}
