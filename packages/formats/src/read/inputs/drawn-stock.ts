import { boxesMeet, type Pose, poseRing, poseShape } from '@offcut/geometry';
import type { ShapeStock, Warning } from '@offcut/model';
import { refusal, warning } from '@offcut/model/warnings';
import { readDrawing } from '../read-drawing.ts';
import { readSketch } from '../read-sketch.ts';
import { chainFigures } from '../repair/chain.ts';
import type { Contour } from '../repair/contour.ts';
import { openingsOf } from '../repair/draft.ts';
import { findDrafts, tolerancesOf } from '../repair/find-drafts.ts';
import type { Tolerances } from '../repair/gaps.ts';
import { groupBy } from '../repair/group-by.ts';
import { ZONE_LAYER } from '../repair/roles.ts';
import { Report } from '../report.ts';
import type { DrawingOptions, Figure, Sketch } from '../sketch.ts';

type Piece = Pick<ShapeStock, 'quantity' | 'outline' | 'holes' | 'zones'>;

const layerOf = ({ curves }: Figure): string => curves[0].layer ?? '';

/** Each outline in a drawing is a piece of stock, with its holes, and with the zones that are drawn over it. */
export function drawnStock(
  bytes: Uint8Array,
  name: string,
  given: DrawingOptions,
): { pieces: Piece[]; warnings: Warning[] } {
  const report = new Report(name);
  const sketch = readSketch(bytes, given, report);
  const zoneFigures = sketch.figures.filter((figure) => ZONE_LAYER.test(layerOf(figure)));
  // Stock is often a rectangle of a usual size, and is no border then.
  const options = {
    ...given,
    dropBorder: false,
    ignore: [...(given.ignore ?? []), ...new Set(zoneFigures.map(layerOf))],
  };
  const { parts, warnings } = readDrawing(bytes, name, options);
  if (parts.some(({ source }) => source?.paths.some(({ role }) => role === 'mark'))) {
    warnings.push(warning('marks-ignored', { file: name }));
  }
  if (zoneFigures.length > 0) return { pieces: zonedPieces(sketch, zoneFigures, options, report), warnings };
  return {
    pieces: parts.map(({ quantity, outline, holes }) => ({ quantity, outline, holes, zones: [] })),
    warnings,
  };
}

/** Zones may overlap each other and overhang the edge, so they are chained apart from the outlines. */
function zonesOf(
  figures: readonly Figure[],
  limits: Tolerances,
  report: Report,
): { quality: number; contour: Contour }[] {
  return [...groupBy(figures, layerOf)].flatMap(([layer, drawn]) => {
    const { contours, loose } = chainFigures(drawn, limits, report);
    if (loose.length > 0) throw refusal('open-zone', { file: report.file, layer });
    return contours.map((contour) => ({ quality: Number(layer.replace(/\D/g, '')), contour }));
  });
}

/** Parts have been moved to the origin, so the outlines are taken again from where they lie in the drawing. */
function zonedPieces(
  sketch: Sketch,
  zoneFigures: readonly Figure[],
  options: DrawingOptions,
  report: Report,
): Piece[] {
  const zones = zonesOf(zoneFigures, tolerancesOf(options), report);
  return findDrafts(sketch, options, report).map((draft) => {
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
