import {
  boxDiagonal,
  boxLength,
  boxWidth,
  bulgeOf,
  distance,
  type Point,
  pointBounds,
  type Ring,
  type Vertex,
  vertex,
} from '@offcut/geometry';
import type { Pointing, Tool } from '../canvas/tool.ts';
import { circleRing, pointOf, rectangleRing, SAME } from './ready-made.ts';
import { tangentBulge } from './ring-edits.ts';
import type { View } from './surface.tsx';
import type { Editor } from './use-editor.ts';

/** The open path with one more edge: an arc if that tool is chosen, else a line. */
export function extendedPath({ path, tool }: Editor, to: Point): readonly Vertex[] {
  const last = path.at(-1);
  if (!last) return [to];
  if (distance(pointOf(last), to) < SAME) return path;
  return [...path.with(-1, vertex(last[0], last[1], tool === 'arc' ? tangentBulge(path, to) : 0)), to];
}

/** The path joined to its start, if that can enclose something. */
export function closedPath(editor: Editor): Ring | undefined {
  if (editor.path.length < 2) return undefined;
  const ring = extendedPath(editor, pointOf(editor.path[0])).slice(0, -1);
  return ring.length > 2 || ring.some(bulgeOf) ? ring : undefined;
}

/** Adds a point to the path. At the first point that closes it. */
export function drawTo(editor: Editor, to: Point): void {
  const [first] = editor.path;
  const isBack = first && distance(pointOf(first), to) < SAME;
  const ring = isBack ? closedPath(editor) : undefined;
  const path = extendedPath(editor, to);
  if (ring) editor.add(ring);
  else if (!isBack && path !== editor.path) editor.change({ path, selection: undefined });
}

export function penTool(editor: Editor, aim: (at: Point | undefined) => void): Tool<View> {
  function target({ at, slack, scene }: Pointing<View>): Point {
    const first = editor.path[0] && pointOf(editor.path[0]);
    return first && distance(first, at) < 2 * slack ? first : editor.snap(at, scene.gridStep);
  }
  return {
    cursor: 'crosshair',
    hover: (pointing) => aim(pointing && target(pointing)),
    tap: (pointing) => drawTo(editor, target(pointing)),
    key({ key }) {
      if (editor.path.length === 0) return false;
      if (key === 'Enter') drawTo(editor, pointOf(editor.path[0]));
      else if (key === 'Escape') editor.change({ path: [] });
      else if (key === 'Backspace' || key === 'Delete') editor.undo();
      else return false;
      return true;
    },
  };
}

/** A rectangle from corner to corner, or a circle from its centre to its edge. */
function spanned({ tool }: Editor, from: Point, to: Point): Ring | undefined {
  const box = pointBounds([from, to]);
  if (tool === 'circle')
    return boxDiagonal(box) > SAME
      ? circleRing({ x: from[0], y: from[1], diameter: 2 * boxDiagonal(box) })
      : undefined;
  const [length, width] = [boxLength(box), boxWidth(box)];
  return Math.min(length, width) > SAME
    ? rectangleRing({ x: box.minX, y: box.minY, length, width, radius: 0 })
    : undefined;
}

/** Draws a rectangle or a circle by a drag. A tap leaves a small one, whose size can then be typed. */
export function stampTool(editor: Editor): Tool<View> {
  const snapped = ({ at, scene }: Pointing<View>): Point => editor.snap(at, scene.gridStep);
  const add = (ring: Ring | undefined): void => (ring ? editor.add(ring) : editor.setDragged(undefined));
  return {
    cursor: 'crosshair',
    tap(pointing) {
      const [x, y] = snapped(pointing);
      const step = pointing.scene.gridStep;
      add(spanned(editor, [x, y], editor.tool === 'circle' ? [x + step, y] : [x + 4 * step, y + 2 * step]));
    },
    drag: (from) => ({
      move(to) {
        const ring = spanned(editor, snapped(from), snapped(to));
        editor.setDragged(ring && editor.withNew(ring));
      },
      drop: (to) => add(spanned(editor, snapped(from), snapped(to))),
      cancel: () => editor.setDragged(undefined),
    }),
  };
}
