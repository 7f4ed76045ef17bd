import { compose, translation } from '@offcut/geometry/matrix';
import { type Context, lengthOf } from './context.ts';
import { fitViewBox, numbersIn, parseViewBox } from './values.ts';
import type { Element } from './xml.ts';

/** The context inside a nested `svg` or a `symbol`. `sizer` is the `use` that refers to it, and may give it its size. */
export function insideViewport(element: Element, context: Context, sizer?: Element): Context {
  const { viewport } = context;
  const [x, y] = ['x', 'y'].map((name) => lengthOf(element, name, context) ?? 0);
  const given = ['width', 'height'].map(
    (name) => (sizer && lengthOf(sizer, name, context)) ?? lengthOf(element, name, context),
  );
  const [width = viewport.width, height = viewport.height] = given;
  const listed = element.attributes.get('viewBox');
  const box = parseViewBox(listed);
  const aspect = element.attributes.get('preserveAspectRatio');
  const fit = box && width > 0 && height > 0 ? [fitViewBox(box, width, height, aspect)] : [];
  // On a page without a size, every percentage comes to 0, and that hides nothing.
  const isShut = (viewport.width > 0 && given.includes(0)) || numbersIn(listed).slice(2).includes(0);
  return {
    ...context,
    matrix: compose(context.matrix, translation(x, y), ...fit),
    viewport: { ...viewport, width: box?.[2] ?? width, height: box?.[3] ?? height },
    undisplayed: context.undisplayed || isShut,
  };
}
