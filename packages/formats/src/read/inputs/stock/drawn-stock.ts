// A drawing of stock is not read as one of parts is: whatever is drawn on a piece is kept clear, and there are no doubts.
import { boxesMeet, type Pose, poseRing, poseShape } from '@offcut/geometry';
import { invert } from '@offcut/geometry/matrix';
import type { ShapeStock, Warning } from '@offcut/model';
import { refusal, warning } from '@offcut/model/warnings';
import type { DrawingFile } from '../../drawing-file.ts';
import { readSketch } from '../../read-sketch.ts';
import { chainFigures } from '../../repair/chain.ts';
import { congruentSets } from '../../repair/congruent.ts';
import type { Contour } from '../../repair/contour.ts';
import { draftsOf } from '../../repair/draft.ts';
import { tolerancesOf } from '../../repair/find-drafts.ts';
import type { Tolerances } from '../../repair/gaps.ts';
import { groupBy } from '../../repair/group-by.ts';
import { reportScale } from '../../repair/scale.ts';
import { Report } from '../../report.ts';
import type { DrawingOptions, Figure } from '../../sketch.ts';
import { type Drawn, piecesOf } from './pieces.ts';
import { type Kind, layerOf, sortLines } from './sort-lines.ts';

type Piece = Pick<ShapeStock, 'quantity' | 'outline' | 'holes' | 'zones'>;

/** What may be why a drawing gives no piece. */
const CAUSES = [
  'open-contour',
  'inside-open-contour',
  'unsupported',
  'damaged',
  'external-reference',
  'not-flat',
  'hidden',
  'paper-space',
  'layer-ignored',
  'annotation',
];

/** Each outline in a drawing is a piece of stock, with its defects, and with the zones that are drawn over it. */
export function drawnStock(
  file: DrawingFile,
  name: string,
  options: DrawingOptions,
): { pieces: Piece[]; warnings: Warning[] } {
  const report = new Report(name);
  const sketch = readSketch(file, options, report);
  const limits = tolerancesOf(options);
  const kinds = sortLines(sketch, options, report);
  const ofKind = (kind: Kind): Figure[] => sketch.figures.filter((figure) => kinds.get(figure) === kind);
  const zones = zonesOf(ofKind('zone'), limits, report);
  const order = new Map(sketch.figures.map(({ curves }, position) => [curves[0], position]));
  const position = ({ outline }: Drawn): number => order.get(outline.figure.curves[0]) ?? 0;
  const drawn = piecesOf(ofKind, limits, report).sort((a, b) => position(a) - position(b));
  // Faces that share an edge have been put together again.
  const notes = (): Warning[] =>
    report
      .warnings(invert(sketch.scale.matrix))
      .filter(({ code }) => code !== 'shared-edge')
      .map(({ choices: _, ...note }) => note);
  if (drawn.length === 0) {
    const noted = notes();
    const causes = CAUSES.flatMap((cause) => noted.filter(({ code }) => code === cause));
    throw refusal('no-parts', {
      file: name,
      causes: causes.slice(0, 3).map(({ code, message, parameters }) => ({ code, message, parameters })),
    });
  }

  const counts = zones.length > 0 ? undefined : countCopies(drawn, report);
  const pieces = drawn.flatMap((piece): Piece[] => {
    const { box, ring } = piece.outline;
    const quantity = counts?.get(piece.outline) ?? 1;
    const toOrigin: Pose = { x: 0 - box.minX, y: 0 - box.minY, rotation: 0, mirrored: false };
    const own = zones
      .filter(({ contour }) => boxesMeet(contour.box, box))
      .map(({ quality, contour }) => ({ quality, outline: poseRing(contour.ring, toOrigin) }));
    return quantity > 0
      ? [{ quantity, ...poseShape({ outline: ring, holes: piece.holes }, toOrigin), zones: own }]
      : [];
  });
  reportScale(sketch, pieces, report);
  const marks = ofKind('mark').length > 0 ? [warning('marks-ignored', { file: name })] : [];
  return { pieces, warnings: [...notes(), ...marks] };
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

/** Of pieces that are alike, the first stands for all, and the others count 0. */
function countCopies(pieces: readonly Drawn[], report: Report): Map<Contour, number> {
  const drafts = pieces.flatMap(({ outline, contours }) => {
    const parents = new Map(contours?.map((hole) => [hole, outline]));
    return contours ? draftsOf({ contours: [outline, ...contours], parents, overlaps: [] }) : [];
  });
  const sets = congruentSets(drafts, report);
  for (const copies of sets) if (copies.length > 1) report.note('identical-shapes', { kind: 'alike' });
  return new Map(
    sets.flatMap((copies) => copies.map(({ outline }, at) => [outline, at === 0 ? copies.length : 0])),
  );
}
