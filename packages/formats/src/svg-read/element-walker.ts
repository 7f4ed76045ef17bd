import { quote } from '@offcut/model';
import { compose, mapPoint, translation } from '../curves/matrix.ts';
import { transformCurve } from '../curves/transform.ts';
import { type Contents, checkExpansion } from '../drawing/expansion.ts';
import { counted, type Report } from '../drawing/report.ts';
import type { DrawingOptions, Figure, Label } from '../drawing/sketch.ts';
import { type Tagged, TagReader } from '../drawing/tags.ts';
import type { Allowance } from '../limits.ts';
import { type Context, enter, isHidden, paintOf, styleIn, TAGS } from './context.ts';
import { layerNamer } from './layers.ts';
import { parsePath, type Subpath } from './path.ts';
import { lengthOf, subpathsOf } from './shapes.ts';
import { Stylesheet } from './stylesheet.ts';
import { textsOf } from './text.ts';
import { BadValue, fitViewBox, parseViewBox } from './values.ts';
import { childElements, type Element, type SvgDocument } from './xml.ts';

const CONTAINERS = /^(svg|g|a|switch|symbol)$/;
const DRAWN = /^(svg|g|a|switch|use|path|rect|circle|ellipse|line|polyline|polygon|text|image|flowRoot)$/;

const hrefOf = ({ attributes }: Element): string =>
  [...attributes].find(([name]) => /(^|:)href$/.test(name))?.[1].trim() ?? '';

function drawnChildren(element: Element): Element[] {
  if (!CONTAINERS.test(element.name)) return [];
  const children = childElements(element).filter(({ name }) => DRAWN.test(name));
  if (element.name !== 'switch') return children;
  return children.filter(({ attributes }) => !attributes.get('requiredExtensions')).slice(0, 1);
}

function textLength({ attributes, children, name }: Element): number {
  const own = [...attributes.values()].reduce((sum, value) => sum + value.length, name.length);
  const content = name === 'text' || name === 'tspan' ? children : [];
  return content.reduce(
    (sum, child) => sum + (typeof child === 'string' ? child.length : textLength(child)),
    own,
  );
}

/** A long path or text counts by its length, since every copy of it is read again. */
const weightOf = (element: Element): number =>
  element.name === 'image' ? 1 : 1 + Math.floor(textLength(element) / 400);

/** Collects what the elements of a document draw, through all their groups and `use` elements. */
export class ElementWalker {
  readonly figures: Figure[] = [];
  readonly labels: Label[] = [];
  private readonly tags = new TagReader();
  private readonly ids = new Map<string, Element>();
  private readonly curveCount: Allowance;
  private readonly stylesheet: Stylesheet;
  private readonly layerOf: ReturnType<typeof layerNamer>;
  private readonly report: Report;

  constructor({ root, elements }: SvgDocument, options: DrawingOptions, report: Report) {
    for (const element of elements.toReversed()) {
      const id = element.attributes.get('id');
      if (id) this.ids.set(`#${id}`, element);
    }
    this.stylesheet = new Stylesheet(elements, report);
    this.curveCount = report.entityAllowance();
    this.layerOf = layerNamer(options);
    this.report = report;
    checkExpansion(root, (element) => this.contentsOf(element), report);
  }

  private contentsOf(element: Element): Contents<Element> {
    const target = element.name === 'use' ? this.ids.get(hrefOf(element)) : undefined;
    return {
      name: element.attributes.get('id') ?? element.name,
      own: weightOf(element),
      children: (target ? [target] : drawnChildren(element)).map((child) => [child, 1]),
    };
  }

  private readonly enter = (element: Element, outer: Context): Context =>
    enter(element, this.stylesheet.propertiesOf(element), outer);

  /** `sizer` is the `use` that refers to the element, and may give a symbol its size. */
  draw(element: Element, outer: Context, sizer?: Element): void {
    try {
      this.drawEntered(element, this.enter(element, outer), sizer);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      if (outer.undisplayed) return;
      const which = `<${element.name}> on line ${element.line}`;
      this.report.note('damaged', () => `left out the ${which}, whose numbers or transform cannot be read.`);
    }
  }

  private drawEntered(element: Element, context: Context, sizer?: Element): void {
    const { name } = element;
    if (!context.undisplayed) this.noteUnsupported(element, context);
    if (name === 'use') this.drawUse(element, context);
    else if (name === 'text') {
      const { group } = this.tagIn(context);
      for (const text of textsOf(element, context, this.enter)) {
        this.labels.push({ text, hidden: isHidden(context), group });
      }
    } else if (CONTAINERS.test(name)) {
      const opensViewport = element.parent && (name === 'svg' || name === 'symbol');
      const layer = name === 'g' ? this.layerOf(element, context.layer) : context.layer;
      const inner = { ...(opensViewport ? insideViewport(element, context, sizer) : context), layer };
      for (const child of drawnChildren(element)) this.draw(child, inner);
    } else {
      const shared = parsePath(element.attributes.get('data-offcut-shared') ?? '');
      this.drawShape([...(subpathsOf(element, context.viewport) ?? []), ...shared], context);
    }
  }

  private noteUnsupported(element: Element, { matrix }: Context): void {
    const note = (describe: (count: number) => string): void => this.report.note('unsupported', describe);
    const own = this.stylesheet.propertiesOf(element);
    if (['clip-path', 'mask'].some((name) => (own.get(name) ?? 'none') !== 'none')) {
      note(
        (n) => `read ${counted(n, 'clipped or masked element')} whole. Clipping does not make a cut line.`,
      );
    }
    if (element.name === 'image') {
      const [x, y] = ['x', 'y'].map((name) => Number.parseFloat(element.attributes.get(name) ?? '') || 0);
      const describe = (n: number): string =>
        `left out ${counted(n, 'picture')}. Trace it if it is to be cut.`;
      this.report.note('unsupported', describe, [mapPoint(matrix, [x, y])]);
    } else if (
      element.name === 'flowRoot' ||
      childElements(element).some(({ name }) => name === 'textPath')
    ) {
      note((n) => `left out ${counted(n, 'flowed or curved text')}. Convert it to paths to keep it.`);
    }
  }

  private drawUse(use: Element, context: Context): void {
    const href = hrefOf(use);
    const target = this.ids.get(href);
    const [x, y] = ['x', 'y'].map((name) => lengthOf(use, name, context.viewport) ?? 0);
    const matrix = compose(context.matrix, translation(x, y));
    if (target) this.draw(target, { ...context, matrix }, use);
    else if (href.startsWith('#') || href === '') {
      this.report.note('damaged', () => `found no element ${quote(href)} for a <use>.`, [
        mapPoint(matrix, [0, 0]),
      ]);
    } else
      this.report.note('external-reference', () => `did not open ${quote(href)}. Embed it, then save again.`);
  }

  private tagIn({ inherited }: Context): Tagged {
    return this.tags.read(...TAGS.map((name) => inherited.get(name)));
  }

  private drawShape(subpaths: readonly Subpath[], context: Context): void {
    const [fill, stroke] = [paintOf(context, 'fill'), paintOf(context, 'stroke')];
    const style = styleIn(context, stroke ?? fill);
    const traits: Omit<Figure, 'curves' | 'closed'> = {
      hidden: isHidden(context),
      dashed: /[1-9]/.test(context.inherited.get('stroke-dasharray') ?? ''),
      fill: fill && !stroke ? { nonzero: context.inherited.get('fill-rule') !== 'evenodd' } : undefined,
      standby: fill || stroke ? undefined : 'shape without stroke or fill',
      ...this.tagIn(context),
    };
    for (const subpath of subpaths) {
      this.curveCount.spend(subpath.curves.length);
      const curves = subpath.curves.flatMap((curve) =>
        transformCurve({ ...curve, ...style }, context.matrix),
      );
      this.figures.push({ curves, closed: subpath.closed, ...traits });
    }
  }
}

function insideViewport(element: Element, context: Context, sizer?: Element): Context {
  const { viewport } = context;
  const [x, y] = ['x', 'y'].map((name) => lengthOf(element, name, viewport) ?? 0);
  const [width, height] = (['width', 'height'] as const).map(
    (name) =>
      (sizer && lengthOf(sizer, name, viewport)) ?? lengthOf(element, name, viewport) ?? viewport[name],
  );
  const box = parseViewBox(element.attributes.get('viewBox'));
  const aspect = element.attributes.get('preserveAspectRatio');
  const fit = box && width > 0 && height > 0 ? [fitViewBox(box, width, height, aspect)] : [];
  return {
    ...context,
    matrix: compose(context.matrix, translation(x, y), ...fit),
    viewport: { ...viewport, width: box?.[2] ?? width, height: box?.[3] ?? height },
  };
}
