import type { Point, Ring, Vertex } from '@offcut/geometry';
import { useState } from 'react';
import { snapToGrid } from './grid.ts';
import { boundsOf, type Contour, hasOutline, type Role, type Sketch, type Subject } from './sketch.ts';

export type ToolName = 'select' | 'line' | 'arc' | 'rectangle' | 'circle';

export interface Selection {
  readonly contour: number;
  readonly point?: number;
}

/** All that undo takes back. */
interface Step {
  readonly sketch: Sketch;
  /** The lines and arcs of a contour that is not closed yet. */
  readonly path: readonly Vertex[];
  readonly selection?: Selection;
}

export type Editor = ReturnType<typeof useEditor>;

export function useEditor(initial: Sketch, subject: Subject, firstTool: ToolName) {
  const [{ steps, at }, setHistory] = useState<{ steps: readonly Step[]; at: number }>({
    steps: [{ sketch: initial, path: [], selection: firstTool === 'select' ? { contour: 0 } : undefined }],
    at: 0,
  });
  // A drag shows its result at once, and becomes one step when it is dropped.
  const [dragged, setDragged] = useState<Sketch>();
  const [tool, setTool] = useState(firstTool);
  const [nextRole, setNextRole] = useState<Role>({ role: 'hole' });
  const [isSnapping, setSnapping] = useState(subject === 'part');
  const [focus, setFocus] = useState(() => boundsOf(initial));
  const { sketch, path, selection } = steps[at];

  function change(next: Partial<Step>): void {
    setDragged(undefined);
    setHistory((now) => ({
      steps: [...now.steps.slice(0, now.at + 1), { ...now.steps[now.at], ...next }],
      at: now.at + 1,
    }));
  }
  const travel = (by: number): void =>
    setHistory((now) => ({ ...now, at: Math.max(0, Math.min(now.steps.length - 1, now.at + by)) }));
  const withRing = (index: number, ring: Ring): Sketch => sketch.with(index, { ...sketch[index], ring });
  const withNew = (ring: Ring): Sketch => {
    const contour: Contour = hasOutline(sketch) ? { ...nextRole, ring } : { role: 'outline', ring };
    return contour.role === 'outline' ? [contour, ...sketch] : [...sketch, contour];
  };

  return {
    ...{ subject, path, selection, tool, setTool, nextRole, setNextRole, isSnapping, setSnapping, focus },
    ...{ change, withRing, withNew, setDragged },
    sketch,
    shown: dragged ?? sketch,
    canUndo: at > 0,
    canRedo: at < steps.length - 1,
    undo: () => travel(-1),
    redo: () => travel(1),
    snap: (point: Point, step: number): Point => snapToGrid(point, isSnapping ? step : 1e-3),
    select: (chosen?: Selection) =>
      setHistory((now) => ({
        ...now,
        steps: now.steps.with(now.at, { ...now.steps[now.at], selection: chosen }),
      })),
    add: (ring: Ring) =>
      change({
        sketch: withNew(ring),
        path: [],
        selection: { contour: hasOutline(sketch) ? sketch.length : 0 },
      }),
    remove: (contour: number) => change({ sketch: sketch.toSpliced(contour, 1), selection: undefined }),
    /** For a change of size, which the view follows. */
    resize(next: Sketch, contour = 0): void {
      change({ sketch: next, path: [], selection: next.length > 0 ? { contour } : undefined });
      if (contour === 0) setFocus(boundsOf(next));
    },
  };
}
