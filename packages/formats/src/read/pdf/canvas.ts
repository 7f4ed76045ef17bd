// Collects the shapes of one page, as they were drawn before a program took them apart into operations.
import { boxCenter, type Point } from '@offcut/geometry';
import { determinant } from '@offcut/geometry/matrix';
import { BLACK } from './colors.ts';
import { dashedLineOf } from './dashes.ts';
import type { Layer } from './layers.ts';
import { isSameBox, isSamePath, type Path } from './path.ts';
import { inkOf, type Shape, type State, type Stroke } from './state.ts';

/** What a viewer shows and Offcut does not read. */
export type Unread = 'picture' | 'shading' | 'pattern' | 'mask' | 'lettering' | 'comment';

export interface Painting {
  readonly fills: boolean;
  readonly strokes: boolean;
  readonly nonzero: boolean;
}

function strokeOf(state: State): Stroke | undefined {
  const ink = inkOf(state.stroke, state);
  if (!ink) return undefined;
  const size = Math.sqrt(Math.abs(determinant(state.matrix)));
  const pattern = state.dashes.length % 2 ? [...state.dashes, ...state.dashes] : state.dashes;
  const hasGaps = pattern.some((length, index) => index % 2 === 1 && length > 0);
  return { ink, width: state.lineWidth * size, dashes: hasGaps ? pattern.map((at) => at * size) : undefined };
}

export class Canvas {
  readonly shapes: Shape[] = [];
  readonly unread: { readonly kind: Unread; readonly at: Point }[] = [];
  isDamaged = false;

  constructor(private readonly outlinesDashes: boolean) {}

  skip(kind: Unread, at: Point, { hidden }: Layer): void {
    if (!hidden) this.unread.push({ kind, at });
  }

  paint(path: Path, { fills, strokes, nonzero }: Painting, state: State, layer: Layer): void {
    const { clips } = state;
    const ink = fills ? inkOf(state.fill, state) : undefined;
    if (ink && state.fill.isTiling) this.skip('pattern', boxCenter(path.box), layer);
    if (state.isMasked) this.skip('mask', boxCenter(path.box), layer);
    const line = this.outlinesDashes && ink && nonzero && !strokes ? dashedLineOf(path) : undefined;
    if (ink && line) {
      const { width, dashes } = line;
      const last = this.shapes.at(-1);
      const isRound = last && !last.stroke && isSameBox(last.path.box, line.path.box, width);
      const exact = isRound && line.path.subpaths.every(({ closed }) => closed) ? last.path : line.path;
      this.add({ path: exact, fill: undefined, stroke: { ink, width, dashes }, clips, layer });
    } else {
      this.add({
        path,
        fill: ink && { ink, nonzero },
        stroke: strokes ? strokeOf(state) : undefined,
        clips,
        layer,
      });
    }
  }

  /** A shading fills whatever the clip leaves, which is how Illustrator fills a shape with a gradient. */
  shade(at: Point, state: State, layer: Layer): void {
    const clip = state.clips.at(-1);
    if (!inkOf({ ...state.fill, ink: BLACK }, state)) return;
    if (!clip || state.text.Tr > 3) this.skip('shading', at, layer);
    else {
      const fill = { ink: BLACK, nonzero: clip.nonzero };
      this.add({ path: clip.path, fill, stroke: undefined, clips: state.clips.slice(0, -1), layer });
    }
  }

  /** A fill and a stroke of the same path, one after the other, are one shape. */
  private add(shape: Shape): void {
    const last = this.shapes.at(-1);
    const isOtherHalf =
      last &&
      !(last.fill && shape.fill) &&
      !(last.stroke && shape.stroke) &&
      last.layer.name === shape.layer.name &&
      last.layer.hidden === shape.layer.hidden &&
      isSamePath(last.path, shape.path);
    if (!isOtherHalf) this.shapes.push(shape);
    else
      this.shapes[this.shapes.length - 1] = {
        ...(last.stroke ? last : shape),
        fill: last.fill ?? shape.fill,
      };
  }
}
