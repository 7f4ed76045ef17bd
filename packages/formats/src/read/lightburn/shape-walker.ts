import { styled, transformCurve, transformText } from '@offcut/geometry/curves';
import { compose, type Matrix, mapPoint } from '@offcut/geometry/matrix';
import type { LightBurnLayer, Style } from '@offcut/model';
import { elementsAt, type XmlElement } from '../../encoding/data-xml.ts';
import { isOutput, layerName } from '../../encoding/lightburn-layers.ts';
import { LIGHTBURN_COLORS } from '../../encoding/lightburn-palette.ts';
import { layerKey } from '../meaning/layer-names.ts';
import { type Tagged, TagReader } from '../repair/tags.ts';
import type { Place, Report } from '../report.ts';
import type { Cluster, Figure, Fill, Label } from '../sketch.ts';
import { BadShape, PathReader } from './paths.ts';
import { matrixOf, sharedEdges, subpathsOf, textLines } from './shapes.ts';
import type { LayerUse } from './uses.ts';

interface Context {
  readonly matrix: Matrix;
  /** The group round the shape, and the outermost one. */
  readonly group?: XmlElement;
  readonly outermost?: XmlElement;
  readonly cluster?: Cluster;
}

const MEANINGS = { cut: 'cut', score: 'engrave', fill: 'engrave', tool: 'ignore' } as const;

const typeOf = ({ attributes }: XmlElement): string => attributes.get('Type') ?? '';
const indexOf = ({ attributes }: XmlElement): number => Number(attributes.get('CutIndex') ?? 0);
const shapesIn = (parent: XmlElement): XmlElement[] => [
  ...elementsAt(parent, 'Shape'),
  ...elementsAt(parent, 'Children', 'Shape'),
];

/** The layers that have vectors, and those of them with any outline that Offcut did not write. */
export function usedLayers(project: XmlElement): { all: Set<number>; untagged: Set<number> } {
  const [all, untagged] = [new Set<number>(), new Set<number>()];
  const visit = (shape: XmlElement): void => {
    if (typeOf(shape) === 'Group') shapesIn(shape).forEach(visit);
    else if (typeOf(shape) !== 'Bitmap' && indexOf(shape) in LIGHTBURN_COLORS) {
      all.add(indexOf(shape));
      const isBareText = typeOf(shape) === 'Text' && elementsAt(shape, 'BackupPath').length === 0;
      if (!isBareText && !shape.attributes.has('OffcutRole')) untagged.add(indexOf(shape));
    }
  };
  shapesIn(project).forEach(visit);
  return { all, untagged };
}

/** Collects what the shapes of a project draw, through all their groups. */
export class ShapeWalker {
  readonly figures: Figure[] = [];
  readonly labels: Label[] = [];
  private readonly tags = new TagReader();
  private readonly paths: PathReader;
  private readonly fills = new Map<LightBurnLayer, Map<XmlElement | undefined, Fill>>();

  constructor(
    private readonly layers: readonly LightBurnLayer[],
    private readonly uses: ReadonlyMap<number, LayerUse | undefined>,
    /** The keys of the layers that the options name. */
    private readonly named: ReadonlySet<string>,
    private readonly mirror: Matrix,
    private readonly report: Report,
  ) {
    this.paths = new PathReader(report.entityAllowance(), report.entities);
  }

  drawAll(parent: XmlElement, context: Context): void {
    for (const shape of shapesIn(parent)) {
      try {
        this.draw(shape, { ...context, matrix: compose(context.matrix, matrixOf(shape)) });
      } catch (error) {
        if (!(error instanceof BadShape)) throw error;
        this.report.note('shape-left-out', { kind: 'damaged', type: typeOf(shape) });
      }
    }
  }

  private draw(shape: XmlElement, context: Context): void {
    const { matrix, outermost = shape, cluster } = context;
    const type = typeOf(shape);
    const place: Place = [mapPoint(matrix, [0, 0])];
    const layer = this.layers.find(({ index }) => index === indexOf(shape));
    if (type === 'Group')
      this.drawAll(shape, { matrix, group: shape, outermost, cluster: { outer: cluster } });
    else if (type === 'Bitmap') this.report.note('shape-left-out', { kind: 'picture' }, place);
    else if (layer) this.drawOn(layer, shape, context, place);
    else throw new BadShape();
  }

  private drawOn(layer: LightBurnLayer, shape: XmlElement, context: Context, place: Place): void {
    const { matrix, cluster } = context;
    const [isTool, hidden] = [layer.type === 'Tool', !isOutput(layer)];
    const lineType = shape.attributes.get('OffcutLineType');
    const style: Style = {
      layer: layerName(layer),
      color: LIGHTBURN_COLORS[layer.index],
      ...(lineType && { lineType }),
    };
    const tagged = this.tagOf(shape, context);
    const subpaths = subpathsOf(shape, this.paths);
    if (!isTool && !hidden && !tagged.role) this.noteLosses(shape, !!subpaths, place);
    if (this.isIgnored(layer)) this.report.note('layer-ignored', { layer: layerName(layer) });
    if (!subpaths && typeOf(shape) === 'Text' && !isTool) {
      // LightBurn sets its letters mirrored where the machine's axes are.
      for (const line of textLines(shape, this.report.entities)) {
        const text = { ...transformText(line, compose(matrix, this.mirror)), ...style };
        this.labels.push({ text, hidden, group: tagged.group });
      }
    }
    const use = this.uses.get(layer.index);
    for (const { curves: own, closed } of [
      ...(subpaths ?? []),
      ...sharedEdges(shape, this.report.entities),
    ]) {
      const curves = own.flatMap((curve) => transformCurve(styled(curve, style), matrix));
      const fill = use === 'fill' && closed ? this.fillOf(layer, shape, context) : undefined;
      const stated: Tagged = tagged.role ? tagged : { meaning: use && { use: MEANINGS[use] }, fill };
      if (curves.length > 0) this.figures.push({ curves, closed, hidden, cluster, ...stated });
    }
  }

  /** Offcut's own stock and labels need no word. */
  private isIgnored(layer: LightBurnLayer): boolean {
    const name = layerName(layer);
    return layer.type === 'Tool' && !name.startsWith('OFFCUT-') && !this.named.has(layerKey(name));
  }

  private tagOf({ attributes }: XmlElement, { group }: Context): Tagged {
    const [copy, part] = ['OffcutCopy', 'OffcutPart'].map((name) => group?.attributes.get(name));
    return this.tags.read(attributes.get('OffcutRole'), copy, part, attributes.get('OffcutWork'));
  }

  /** A layer's shapes are filled together by the even-odd rule, unless it fills each group or each shape by itself. */
  private fillOf(layer: LightBurnLayer, shape: XmlElement, { outermost }: Context): Fill {
    const { scanOpt } = layer.settings;
    const unit = scanOpt === 'individual' ? shape : scanOpt === 'byGroup' ? outermost : undefined;
    const fills = this.fills.get(layer) ?? new Map<XmlElement | undefined, Fill>();
    const fill = fills.get(unit) ?? { nonzero: false };
    this.fills.set(layer, fills.set(unit, fill));
    return fill;
  }

  private noteLosses(shape: XmlElement, hasOutline: boolean, place: Place): void {
    const { report } = this;
    const type = typeOf(shape);
    if (!hasOutline && type === 'Text') report.note('shape-changed', { kind: 'font' }, place);
    else if (!hasOutline) report.note('shape-left-out', { kind: 'type', type }, place);
    if (Number(shape.attributes.get('PowerScale') ?? 100) !== 100)
      report.note('shape-changed', { kind: 'power-scale' }, place);
    if (elementsAt(shape, 'Tabs').length > 0) report.note('shape-changed', { kind: 'tabs' }, place);
  }
}
