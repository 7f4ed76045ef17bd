import { boxesMeet, type Pose, poseRing, poseShape } from '@offcut/geometry';
import { InputError, type Part, parseStock, quote, type Stock, type Warning } from '@offcut/model';
import { assemble } from '../drawing/assemble.ts';
import { chainFigures } from '../drawing/chain.ts';
import type { Contour } from '../drawing/contour.ts';
import { openingsOf } from '../drawing/draft.ts';
import { groupBy } from '../drawing/group-by.ts';
import { readDrawing } from '../drawing/read-drawing.ts';
import { recognizeDrawing } from '../drawing/recognize.ts';
import { Report } from '../drawing/report.ts';
import { sortByUse } from '../drawing/roles.ts';
import type { DrawingOptions, Figure, Sketch } from '../drawing/sketch.ts';
import { readDxf } from '../dxf-read/read-dxf.ts';
import { isJaguaInstance, readJagua } from '../instances/jagua.ts';
import { readSvg } from '../svg-read/read-svg.ts';
import { fieldOf, isJson, parseJson } from './documents.ts';

export interface StockFile {
  readonly stock: readonly Stock[];
  readonly warnings: readonly Warning[];
}

const ZONE_LAYER = /^quality[-_ ]?(\d+)$/i;

/** Stock from JSON, such as a file of remnants, or from a drawing: each outline is one piece. */
export function readStock(bytes: Uint8Array, name: string, options: DrawingOptions = {}): StockFile {
  if (isJson(bytes, name)) return stockInJson(parseJson(bytes, name), name);

  const report = new Report(name);
  const format = recognizeDrawing(bytes, name)?.format;
  const sketch =
    format === 'dxf' || format === 'svg'
      ? { dxf: readDxf, svg: readSvg }[format](bytes, options, report)
      : undefined;
  const zoneFigures = sketch?.figures.filter((figure) => ZONE_LAYER.test(layerOf(figure).trim())) ?? [];
  const withoutZones = {
    ...options,
    ignore: [...(options.ignore ?? []), ...new Set(zoneFigures.map(layerOf))],
  };
  const { parts, warnings } = readDrawing(bytes, name, withoutZones);
  if (parts.some(({ source }) => source?.paths.some(({ role }) => role === 'mark'))) {
    warnings.push({
      code: 'marks-ignored',
      message: `${name}: marks on stock are not defects. Use --cut to make them holes.`,
    });
  }
  const pieces =
    sketch && zoneFigures.length > 0
      ? zonedPieces(sketch, zoneFigures, withoutZones, report)
      : parts.map(plainPiece);
  const stem = name.replace(/^.*[\\/]|\.\w+$/gs, '') || 'stock';
  const idOf = (index: number): string => (pieces.length === 1 ? stem : `${stem}-${index + 1}`);
  return {
    stock: pieces.map((piece, index) => parseStock({ ...piece, id: idOf(index), kind: 'shape' }, name)),
    warnings,
  };
}

const layerOf = ({ curves }: Figure): string => curves[0].layer ?? '';
const plainPiece = ({ quantity, outline, holes }: Part): object => ({ quantity, outline, holes });

function stockInJson(document: unknown, name: string): StockFile {
  if (isJaguaInstance(document)) return { stock: readJagua(document, name).stock, warnings: [] };
  const listed = fieldOf(document, 'stock') ?? document;
  const stock = Array.isArray(listed)
    ? listed.map((item, index) => parseStock(item, `${name}, stock[${index}]`))
    : [parseStock(listed, name)];
  return {
    stock,
    warnings: stock.length > 0 ? [] : [{ code: 'no-stock', message: `${name} holds no stock.` }],
  };
}

/** Zones may overlap each other and overhang the edge, so they are chained apart from the outlines. */
function zonedPieces(
  sketch: Sketch,
  figures: readonly Figure[],
  options: DrawingOptions,
  report: Report,
): object[] {
  const gap = options.gap ?? 0.1;
  const limits = { gap, exact: Math.max(1e-6, Math.min(1e-3, gap)) };
  const zones = [...groupBy(figures, layerOf)].flatMap(([layer, drawn]) => {
    const { contours, loose } = chainFigures(drawn, limits, report);
    if (loose.length > 0) {
      throw new InputError(
        `${report.file}: a zone on the layer ${quote(layer)} is not closed. Close it, or raise --gap.`,
      );
    }
    return contours.map((contour: Contour) => ({ quality: Number(layer.replace(/\D/g, '')), contour }));
  });
  const drafts = (lenient: boolean): ReturnType<typeof assemble> =>
    assemble(sortByUse(sketch, options, report, lenient), limits, report);
  const strict = drafts(false);
  return (strict.length > 0 ? strict : drafts(true)).map((draft) => {
    const { box, ring } = draft.outline;
    const toOrigin: Pose = { x: -box.minX, y: -box.minY, rotation: 0, mirrored: false };
    return {
      quantity: 1,
      ...poseShape({ outline: ring, holes: openingsOf(draft, report) }, toOrigin),
      zones: zones
        .filter(({ contour }) => boxesMeet(contour.box, box))
        .map(({ quality, contour }) => ({ quality, outline: poseRing(contour.ring, toOrigin) })),
    };
  });
}
