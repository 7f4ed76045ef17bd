import { type Box, pointBounds } from '@offcut/geometry';
import { edgeBox, enclosingBox, styled, transformCurve } from '@offcut/geometry/curves';
import { compose, invert, mapPoint, translation } from '@offcut/geometry/matrix';
import type { Curve } from '@offcut/model';
import type { Allowance } from '../limits.ts';
import { edgesOf } from '../repair/contour.ts';
import { type Tagged, TagReader } from '../repair/tags.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Figure, Label } from '../sketch.ts';
import { ClipReader } from './clip-paths.ts';
import { type Context, enter, isHidden, lengthOf, TAGS } from './context.ts';
import { layerNamer, namesUse } from './layers.ts';
import { looksIn } from './looks.ts';
import { type Tracing, tracePath } from './path.ts';
import { traceShape } from './shapes.ts';
import { CONTAINERS, drawnChildren, hrefOf, type TargetFinder, targetFinder } from './structure.ts';
import type { Stylesheet } from './stylesheet.ts';
import { textsOf } from './text.ts';
import { transformOf, transformText, usesOwnBox } from './transform.ts';
import { noteUnsupported } from './unsupported.ts';
import { BadValue } from './values.ts';
import { insideViewport } from './viewport.ts';
import type { Element, SvgDocument } from './xml.ts';

const placeOf = ({ name, line }: Element) => ({ element: name, line });

/** Collects what the elements of a document draw, through all their groups and `use` elements. */
export class ElementWalker {
  readonly figures: Figure[] = [];
  readonly labels: Label[] = [];
  private readonly tags = new TagReader();
  private readonly targetOf: TargetFinder;
  private readonly curveCount: Allowance;
  private readonly clipReader: ClipReader;
  private readonly layerOf: ReturnType<typeof layerNamer>;

  constructor(
    document: SvgDocument,
    private readonly stylesheet: Stylesheet,
    options: DrawingOptions,
    private readonly report: Report,
  ) {
    this.targetOf = targetFinder(document, report);
    this.curveCount = report.entityAllowance();
    this.layerOf = layerNamer(options);
    this.clipReader = new ClipReader(this.targetOf, this.enter, this.curveCount, report);
  }

  private readonly enter = (element: Element, outer: Context): Context =>
    enter(element, this.stylesheet.propertiesOf(element), outer);

  /** `sizer` is the `use` that refers to the element, and may give a symbol its size. */
  draw(element: Element, outer: Context, sizer?: Element): void {
    try {
      const entered = this.enter(element, outer);
      const shape = traceShape(element, entered, this.curveCount);
      const context = this.transformed(entered, shape);
      if (!context.undisplayed) noteUnsupported(element, context, this.report);
      const first = this.figures.length;
      if (shape) this.drawShape(element, shape, context);
      else if (element.name === 'use') this.drawUse(element, context);
      else if (element.name === 'text') this.drawText(element, context);
      else if (CONTAINERS.test(element.name)) this.drawChildren(element, context, sizer);
      if (context.own.has('clip-path')) this.clip(first, context);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      if (outer.undisplayed) return;
      this.report.note('damaged', { kind: 'element', ...placeOf(element) });
    }
  }

  /** Clips the figures from `first` on, which one element drew. */
  private clip(first: number, context: Context): void {
    const drawn = this.figures.slice(first);
    const boxOf = (): Box => {
      const toOwn = invert(context.matrix);
      const subpaths = drawn.map(({ curves, closed }) => ({
        curves: curves.flatMap((curve) => transformCurve(curve, toOwn)),
        closed,
      }));
      return this.boxOf({ subpaths, isBroken: false });
    };
    const clips = drawn.length > 0 ? this.clipReader.clipsOf(context, boxOf) : [];
    this.report.comparisons.spend(10 * drawn.length);
    for (const [index, figure] of clips.length > 0 ? drawn.entries() : [])
      this.figures[first + index] = { ...figure, clips: [...(figure.clips ?? []), ...clips] };
  }

  private transformed(context: Context, shape?: Tracing): Context {
    if (transformText(context) === '') return context;
    const box = shape && usesOwnBox(context) ? this.boxOf(shape) : undefined;
    return { ...context, matrix: compose(context.matrix, transformOf(context, box)) };
  }

  private boxOf({ subpaths }: Tracing): Box {
    const curves = subpaths.flatMap((subpath) => subpath.curves);
    const dots = curves.flatMap((curve) => (curve.kind === 'point' ? [pointBounds([curve.at])] : []));
    return enclosingBox([...dots, ...edgesOf(curves, this.report).map(edgeBox)]);
  }

  private drawChildren(element: Element, context: Context, sizer?: Element): void {
    const { name, parent } = element;
    const opensViewport = parent && (name === 'svg' || name === 'symbol');
    const layer = name === 'g' ? this.layerOf(element, context.layer) : context.layer;
    const isLayer =
      element.attributes.get('inkscape:groupmode') === 'layer' ||
      (layer !== context.layer && namesUse(layer));
    const cluster = parent && !isLayer ? { outer: context.cluster } : context.cluster;
    const inner = { ...(opensViewport ? insideViewport(element, context, sizer) : context), layer, cluster };
    for (const child of drawnChildren(element)) this.draw(child, inner);
  }

  private drawText(element: Element, context: Context): void {
    const { group } = this.tagIn(context);
    for (const text of textsOf(element, context, this.enter)) {
      this.labels.push({ text, hidden: isHidden(context), group });
    }
  }

  private drawUse(use: Element, context: Context): void {
    const href = hrefOf(use);
    const target = this.targetOf(href);
    const [x, y] = ['x', 'y'].map((name) => lengthOf(use, name, context) ?? 0);
    const matrix = compose(context.matrix, translation(x, y));
    if (target) this.draw(target, { ...context, matrix }, use);
    else if (href.startsWith('#') || href === '') {
      this.report.note('damaged', { kind: 'missing-element', name: href }, [mapPoint(matrix, [0, 0])]);
    } else this.report.note('external-reference', { kind: 'element', name: href });
  }

  private tagIn({ inherited }: Context): Tagged {
    return this.tags.read(...TAGS.map((name) => inherited.get(name)));
  }

  private drawShape(element: Element, shape: Tracing, context: Context): void {
    const shared = tracePath(element.attributes.get('data-offcut-shared') ?? '', this.curveCount);
    if ((shape.isBroken || shared.isBroken) && !context.undisplayed) {
      this.report.note('damaged', { kind: 'part-of-element', ...placeOf(element) });
    }
    const tagged = this.tagIn(context);
    const { style, ...looks } = looksIn(context);
    const traits: Omit<Figure, 'curves' | 'closed'> = {
      hidden: isHidden(context),
      cluster: shape.subpaths.length > 1 ? { outer: context.cluster } : context.cluster,
      ...looks,
      ...(tagged.role && { meaning: undefined }),
      ...tagged,
    };
    for (const subpath of [...shape.subpaths, ...shared.subpaths]) {
      const curves: Curve[] = [];
      for (const curve of subpath.curves)
        for (const image of transformCurve(styled(curve, style), context.matrix)) curves.push(image);
      this.figures.push({ curves, closed: subpath.closed, ...traits });
    }
  }
}
