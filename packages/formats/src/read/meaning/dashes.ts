// A line with gaps is not cut. Where it lies tells what it is.
import { type Point, signedArea } from '@offcut/geometry';
import { boxAround, curvePoint, curveStart, middleOf } from '@offcut/geometry/curves';
import type { Use } from '@offcut/model';
import { edgesOf, ringOf } from '../repair/contour.ts';
import type { Draft, DraftIndex } from '../repair/draft.ts';
import { endsOf, hostOf } from '../repair/marks.ts';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';
import { familyOf } from './conventions.ts';
import type { Reading } from './reading.ts';

/** In millimetres: how far short of the edge, or past it, a bend line may end. */
const AT_EDGE = 2;
/** In millimetres: nearer than this, a line runs along the edge. */
const ON_EDGE = 0.1;

/** The part that a straight line crosses from edge to edge. */
function partAcross({ curves }: Figure, parts: DraftIndex): Draft | undefined {
  if (curves.length > 1 || curves[0].kind !== 'line') return undefined;
  const along = [0.02, 0.3, 0.5, 0.7, 0.98].map((share) => curvePoint(curves[0], share));
  return parts.near(boxAround(along[2], 0)).find((draft) => {
    const material = parts.material(draft);
    const isInside = (point: Point): boolean => material.encloses(point) && !material.passes(point, ON_EDGE);
    return along.filter(isInside).length >= 3 && endsOf(curves).every((end) => material.passes(end, AT_EDGE));
  });
}

/** Most of it lies on material, clear of the edge. */
function liesOnMaterial({ curves }: Figure, parts: DraftIndex, report: Report): boolean {
  const edges = edgesOf(curves, report);
  const probes =
    edges.length > 4
      ? edges.map(middleOf)
      : edges.flatMap((edge) => [0.15, 0.5, 0.85].map((share) => curvePoint(edge, share)));
  const isOn = (point: Point): boolean => {
    const draft = parts.under(point);
    return !!draft && !parts.material(draft).passes(point, ON_EDGE);
  };
  return 2 * probes.filter(isOn).length > probes.length;
}

function useOf(figure: Figure, parts: DraftIndex, { report, blank }: Reading): Use {
  const family = familyOf(figure.curves[0].lineType ?? '');
  if (family !== 'hidden' && partAcross(figure, parts)) return 'bend';
  if (family === 'axis' || !liesOnMaterial(figure, parts, report)) return 'ignore';
  const host = figure.closed && blank !== undefined ? hostOf(figure.curves, parts, report) : undefined;
  const isSeam = host && Math.abs(signedArea(ringOf(edgesOf(figure.curves, report)))) > host.outline.area / 2;
  return isSeam ? 'seam' : 'mark';
}

/** The dashed figures that are marks. */
export function dashedMarks(dashed: readonly Figure[], parts: DraftIndex, reading: Reading): Figure[] {
  return dashed.flatMap((figure) => {
    const use = useOf(figure, parts, reading);
    const [first] = figure.curves;
    const kind = use === 'ignore' ? 'dashed-left-out' : 'dashed-marks';
    reading.report.note('read-by-look', { kind, name: first.lineType ?? '' }, [curveStart(first)]);
    return use === 'ignore' ? [] : { ...figure, meaning: { use } };
  });
}
