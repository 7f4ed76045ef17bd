// The shapes that an element's `clip-path` refers to.
import { type Box, boxLength, boxWidth } from '@offcut/geometry';
import { transformCurve } from '@offcut/geometry/curves';
import { compose, type Matrix, translation } from '@offcut/geometry/matrix';
import type { Allowance } from '../limits.ts';
import type { Report } from '../report.ts';
import type { Clip } from '../sketch.ts';
import { type Context, isHidden, lengthOf } from './context.ts';
import { traceShape } from './shapes.ts';
import { hrefOf, type TargetFinder } from './structure.ts';
import { transformOf } from './transform.ts';
import { childElements, type Element } from './xml.ts';

/** A clip path may itself be clipped, so many times over. */
const DEEPEST = 8;

export class ClipReader {
  private readonly known = new Map<Element, Map<string, Clip | undefined>>();

  constructor(
    private readonly find: TargetFinder,
    private readonly enter: (element: Element, outer: Context) => Context,
    private readonly curveCount: Allowance,
    private readonly report: Report,
  ) {}

  /** `boxOf` gives the clipped element's box in its own user space. What cannot be read is reported, and clips nothing. */
  clipsOf(context: Context, boxOf: () => Box, depth = 0): Clip[] {
    const value = context.own.get('clip-path') ?? 'none';
    if (value === 'none' || context.undisplayed) return [];
    const id = /^url\(\s*["']?(#[^"')]*)/.exec(value)?.[1];
    const element = id ? this.find(id.trim()) : undefined;
    // A viewer does not clip by a reference that leads nowhere.
    if (id && element?.name !== 'clipPath') return [];
    const inner = element && this.enter(element, { ...context, inherited: new Map() });
    const clip = inner && depth < DEEPEST ? this.clipOf(element, inner, boxOf) : undefined;
    if (inner && clip) return [clip, ...this.clipsOf({ ...context, own: inner.own }, boxOf, depth + 1)];
    this.report.note('unsupported', { kind: 'clipped-element' });
    return [];
  }

  private clipOf(element: Element, context: Context, boxOf: () => Box): Clip | undefined {
    const box = element.attributes.get('clipPathUnits') === 'objectBoundingBox' ? boxOf() : undefined;
    if (box && !(boxLength(box) > 0 && boxWidth(box) > 0)) return { shapes: [] };
    const units: Matrix[] = box ? [[boxLength(box), 0, 0, boxWidth(box), box.minX, box.minY]] : [];
    const matrix = compose(context.matrix, transformOf(context), ...units);
    const byMatrix = this.known.get(element) ?? new Map<string, Clip | undefined>();
    this.known.set(element, byMatrix);
    const key = matrix.join();
    if (!byMatrix.has(key)) {
      const shapes = childElements(element).map((child) => this.shapesOf(child, { ...context, matrix }));
      byMatrix.set(key, shapes.every((some) => some !== undefined) ? { shapes: shapes.flat() } : undefined);
    }
    return byMatrix.get(key);
  }

  /** Undefined for a text, whose letters are not known, and for a shape with a clip of its own. */
  private shapesOf(element: Element, outer: Context, isUsed = false): Clip['shapes'] | undefined {
    this.curveCount.spend();
    const entered = this.enter(element, outer);
    if (isHidden(entered)) return [];
    if (element.name === 'text' || (entered.own.get('clip-path') ?? 'none') !== 'none') return undefined;
    const context = { ...entered, matrix: compose(entered.matrix, transformOf(entered)) };
    const target = element.name === 'use' && !isUsed ? this.find(hrefOf(element)) : undefined;
    if (target) {
      const [x, y] = ['x', 'y'].map((name) => lengthOf(element, name, context) ?? 0);
      return this.shapesOf(target, { ...context, matrix: compose(context.matrix, translation(x, y)) }, true);
    }
    const subpaths = traceShape(element, context, this.curveCount)?.subpaths.map(({ curves }) =>
      curves.flatMap((curve) => transformCurve(curve, context.matrix)),
    );
    return subpaths ? [{ subpaths, nonzero: context.inherited.get('clip-rule') !== 'evenodd' }] : [];
  }
}
