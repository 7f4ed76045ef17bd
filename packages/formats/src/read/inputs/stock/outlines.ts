// Which contours of a stock drawing are pieces.
import { type Box, boxDiagonal, boxesMeet, growBox } from '@offcut/geometry';
import { BoxIndex, edgeBox, enclosingBox } from '@offcut/geometry/curves';
import { channelsOf } from '../../repair/color.ts';
import { type Contour, edgesOf } from '../../repair/contour.ts';
import { penOf } from '../../repair/graph.ts';
import { groupBy } from '../../repair/group-by.ts';
import { buildHierarchy, relate, TOUCHING } from '../../repair/hierarchy.ts';
import type { Report } from '../../report.ts';
import type { Figure } from '../../sketch.ts';
import type { Kind } from './sort-lines.ts';
import type { Traced } from './trace.ts';

/** Of two contours that cross, one that looks like a defect is the piece only if it is this many times the other. */
const HANDICAP = 4;
/** Beside the pieces, a contour in a defect's pen is no piece if it is under this share of the largest. */
const LARGEST_STRAY = 0.1;

const pen = ({ figure }: Contour): string => penOf({ curve: figure.curves[0] });

/** Red, or dashed. */
function looksFlawed({ figure }: Contour): boolean {
  const { color = '#000000', lineType } = figure.curves[0];
  const [red, green, blue] = channelsOf(color);
  return !!lineType || red > 100 + 1.5 * Math.max(green, blue);
}

export function overlap(a: Contour, b: Contour): boolean {
  return (a.area < b.area ? relate(a, b) : relate(b, a)) !== 'outside';
}

const touch = (a: Contour, b: Contour): boolean =>
  a.boundary.items.some(({ from }) => b.boundary.passes(from, TOUCHING)) ||
  b.boundary.items.some(({ from }) => a.boundary.passes(from, TOUCHING)) ||
  a.boundary.items.some((edge) => b.boundary.crossings(edge).length > 0);

/** A flaw or a backdrop is an outline only if every plain line could be a defect on it. */
function candidatesOf(
  traced: Traced,
  kindOf: (figure: Figure) => Kind | undefined,
  report: Report,
): Contour[] {
  const isPlain = ({ figure }: { figure: Figure }): boolean => kindOf(figure) === 'plain';
  const plain = traced.contours.filter(isPlain);
  const lineBoxes = traced.lines
    .filter(isPlain)
    .map(({ curves }) => enclosingBox(edgesOf(curves, report).map(edgeBox)));
  const boxes: Box[] = [
    ...plain.map(({ box }) => box),
    ...lineBoxes.filter(({ minX, maxX }) => minX <= maxX),
  ];
  const sound = plain.filter((contour) => !looksFlawed(contour));
  const soundArea = sound.reduce((sum, { area }) => sum + area, 0);
  return [...traced.contours, ...traced.broken].filter((contour) => {
    if (isPlain(contour)) return true;
    // A coloured page with a few specks on it is a plate with defects.
    const { color = '#ffffff' } = contour.figure.curves[0];
    const isPlate = !/^#(f.){3}$/.test(color) && soundArea < LARGEST_STRAY * contour.area;
    const isBackdrop = kindOf(contour.figure) === 'backdrop' && !isPlate;
    if (sound.some((other) => isBackdrop || other.area > contour.area || relate(other, contour) !== 'inside'))
      return false;
    const longest = boxDiagonal(contour.box) / 2;
    return boxes.every((box) => {
      report.comparisons.spend();
      return boxesMeet(box, contour.box) && boxDiagonal(box) < longest;
    });
  });
}

/** The outermost contours, less those that are defects over another's edge or beside it. Broken ones are among them. */
export function findOutlines(
  traced: Traced,
  kindOf: (figure: Figure) => Kind | undefined,
  report: Report,
): Contour[] {
  const broken = new Set(traced.broken);
  const inner = new Set<string>();
  // The copies in Offcut's own cut files are tagged, and one may lie in another's hole.
  const outermost = [
    ...groupBy(candidatesOf(traced, kindOf, report), ({ figure }) => figure.group).values(),
  ].flatMap((some) => {
    const { contours, parents } = buildHierarchy(some, report);
    for (const contour of parents.keys()) inner.add(pen(contour));
    return contours.filter((contour) => !parents.has(contour));
  });
  const isDoubtful = (contour: Contour): boolean =>
    looksFlawed(contour) || broken.has(contour) || kindOf(contour.figure) !== 'plain';
  const weights = new Map(
    outermost.map((contour) => [contour, contour.area / (isDoubtful(contour) ? HANDICAP : 1)]),
  );
  const ranked = outermost.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
  const index = new BoxIndex(ranked, ({ box }) => box, report.comparisons);
  const outlines = new Set(ranked.filter(({ figure }) => figure.group));
  const refused = new Set<Contour>();
  const piecePens = new Set([...outlines].map(pen));
  for (const contour of ranked.filter(({ figure }) => !figure.group)) {
    const near = index.search(growBox(contour.box, TOUCHING));
    const pieces = near.filter((other) => outlines.has(other));
    const isOtherPen = piecePens.size > 0 && !piecePens.has(pen(contour));
    const isSmall = contour.area < LARGEST_STRAY * ranked[0].area;
    const isStray =
      kindOf(contour.figure) !== 'plain' || (isSmall && (isDoubtful(contour) || inner.has(pen(contour))));
    const isDefect =
      pieces.some((piece) => overlap(contour, piece)) ||
      near.some((other) => refused.has(other) && pen(other) === pen(contour) && overlap(contour, other)) ||
      (isOtherPen && (isStray || pieces.some((piece) => touch(contour, piece))));
    (isDefect ? refused : outlines).add(contour);
    if (!isDefect && !broken.has(contour)) piecePens.add(pen(contour));
  }
  return [...outlines];
}
