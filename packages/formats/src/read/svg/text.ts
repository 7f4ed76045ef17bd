import type { Point } from '@offcut/geometry';
import { transformText } from '@offcut/geometry/curves';
import { compose, scaling, translation } from '@offcut/geometry/matrix';
import type { SourceText } from '@offcut/model';
import { CAPITAL_HEIGHT } from '../../write/text/text-width.ts';
import { type Context, isHidden, paintOf, styleIn } from './context.ts';
import { lengthIn } from './values.ts';
import type { Element } from './xml.ts';

interface Run {
  readonly at: Point;
  content: string;
  /** That of its first letters. */
  context?: Context;
}

/** Where the element moves the pen. Of a list with a place for each letter, the first counts. */
function penAfter({ attributes }: Element, pen: Point, { viewport, fontSize }: Context): Point {
  const first = (name: string, whole: number): number | undefined => {
    const [text] =
      attributes
        .get(name)
        ?.trim()
        .split(/[\s,]+/, 1) ?? [];
    return text ? lengthIn(text, whole, viewport.pixelsPerInch, fontSize) : undefined;
  };
  const [x, y] = (['x', 'y'] as const).map((name, axis) => {
    const whole = axis === 0 ? viewport.width : viewport.height;
    return (first(name, whole) ?? pen[axis]) + (first(`d${name}`, whole) ?? 0);
  });
  return [x, y];
}

function toText({ at, content, context }: Run): SourceText[] {
  if (!context) return [];
  const anchor = context.inherited.get('text-anchor');
  const text: SourceText = {
    text: content.replace(/\s+/g, ' ').trim(),
    at: [0, 0],
    height: context.fontSize * CAPITAL_HEIGHT,
    rotation: 0,
    ...((anchor === 'middle' || anchor === 'end') && { anchor }),
    ...styleIn(context, paintOf(context, 'fill') ?? paintOf(context, 'stroke')),
  };
  return [transformText(text, compose(context.matrix, translation(...at), scaling(1, -1)))];
}

/** One text for each run of letters that has a position of its own. */
export function textsOf(
  element: Element,
  context: Context,
  enter: (child: Element, outer: Context) => Context,
): SourceText[] {
  const runs: Run[] = [];
  const visit = (span: Element, inner: Context): void => {
    const isPlaced = runs.length === 0 || ['x', 'y', 'dy'].some((name) => span.attributes.has(name));
    if (isPlaced) runs.push({ at: penAfter(span, runs.at(-1)?.at ?? [0, 0], inner), content: '' });
    for (const child of span.children) {
      const run = runs[runs.length - 1];
      if (typeof child === 'string') {
        run.content += child;
        if (child.trim() !== '') run.context ??= inner;
      } else if (child.name === 'tspan' || child.name === 'a') {
        const nested = enter(child, inner);
        if (isHidden(context) || !isHidden(nested)) visit(child, nested);
      }
    }
  };
  visit(element, context);
  return runs.flatMap(toText);
}
