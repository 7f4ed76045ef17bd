// Contours inside a part that do not go through it, by their depth, their colour or their place.
import { boxCenter, boxLength, boxWidth, distance, type Point } from '@offcut/geometry';
import type { Use } from '@offcut/model';
import type { Contour } from '../repair/contour.ts';
import { groupBy } from '../repair/group-by.ts';
import { childrenOf, depthsOf, type Hierarchy } from '../repair/hierarchy.ts';
import { LASER_CUT_COLORS } from './conventions.ts';
import { colorOf, makeMark, placeOf, type Reading } from './reading.ts';

/** `openColors` are those of the lines that close no contour. */
type Rule = (
  hierarchy: Hierarchy,
  reading: Reading,
  openColors: ReadonlySet<string | undefined>,
) => Map<Contour, Use>;

/** The outermost contour round each of the others. */
function rootsOf({ contours, parents }: Hierarchy): Map<Contour, Contour> {
  const roots = new Map<Contour, Contour>();
  for (const contour of contours) {
    const parent = parents.get(contour);
    if (parent) roots.set(contour, roots.get(parent) ?? parent);
  }
  return roots;
}

/** An outline is often cut a little deeper than the material is thick. */
const THROUGH_SHARE = 0.85;

export const shallowCuts: Rule = (hierarchy, { report }) => {
  const found = new Map<Contour, Use>();
  for (const [contour, root] of rootsOf(hierarchy)) {
    const [depth, through] = [contour, root].map(({ figure }) => figure.meaning?.depth);
    if (depth === undefined || through === undefined || depth >= THROUGH_SHARE * through) continue;
    found.set(contour, 'pocket');
    report.note('read-as-marks', {
      layer: contour.curves[0].layer ?? '',
      byName: true,
      operation: 'pocket',
      depth,
    });
  }
  return found;
};

/**
 * What the contours in one other colour are. Some give holes a colour of their own, so that they are cut first: then
 * few parts have a hole in the outline's colour, and the shapes repeat. Lettering has contours inside contours.
 */
function evidenceOf(
  others: readonly Contour[],
  hasOwnHoles: (contour: Contour) => boolean,
  { parents }: Hierarchy,
  hasOpenLines: boolean,
): 'holes' | 'engraving' | undefined {
  const all = new Set<Contour | undefined>(others);
  const isDrawing = hasOpenLines || others.some((contour) => all.has(parents.get(contour)));
  const isSetApart = 2 * others.filter(hasOwnHoles).length > others.length;
  const isFilledIn = others.every(
    ({ figure }) => figure.backing && figure.backing.color === figure.curves[0].color,
  );
  if (isFilledIn || (isSetApart && isDrawing)) return 'engraving';
  const sizes = new Set(others.map(({ area }) => area.toPrecision(2)));
  return !isSetApart && others.length >= (isDrawing ? 6 : 2) * sizes.size ? 'holes' : undefined;
}

/** CAD programs colour by layer, so there only two colours on one layer say something. */
export const otherColours: Rule = (hierarchy, reading, openColors) => {
  const { doubts, report } = reading;
  const found = new Map<Contour, Use>();
  const isArtwork = reading.blank !== undefined;
  const roots = rootsOf(hierarchy);
  const holed = new Set(
    [...roots].flatMap(([contour, root]) => (colorOf(contour) === colorOf(root) ? root : [])),
  );
  const others = [...roots].flatMap(([contour, root]) => {
    const [[own], [outer]] = [contour.curves, root.curves];
    const isOther =
      own.color !== outer.color &&
      LASER_CUT_COLORS.has(outer.color ?? '') &&
      (isArtwork || own.layer === outer.layer);
    return isOther && !root.figure.fill && !contour.figure.fill && !reading.isSurelyCut(contour.figure)
      ? contour
      : [];
  });
  for (const [color, contours] of groupBy(others, colorOf)) {
    const evidence = evidenceOf(
      contours,
      (contour) => holed.has(roots.get(contour) ?? contour),
      hierarchy,
      openColors.has(color),
    );
    const likely = evidence === 'engraving' || (isArtwork && !evidence) ? 'engrave' : 'cut';
    for (const contour of contours) {
      const answer = evidence
        ? (doubts.answers.colours ?? likely)
        : doubts.decide('colours', likely, placeOf(contour));
      if (answer === 'cut') continue;
      found.set(contour, 'engrave');
      if (evidence) report.note('read-by-look', { kind: 'engraved', name: color ?? '' }, [placeOf(contour)]);
    }
  }
  return found;
};

export function roundOf({ box, area }: Contour): { center: Point; diameter: number } | undefined {
  const diameter = boxLength(box);
  const isRound =
    Math.abs(boxWidth(box) / diameter - 1) < 0.01 &&
    Math.abs(area / ((Math.PI / 4) * diameter ** 2) - 1) < 0.01;
  return isRound ? { center: boxCenter(box), diameter } : undefined;
}

/** In millimetres: up to which diameter the outer circle is more likely a counterbore, and may be one at all. */
const COUNTERBORE = { likely: 50, possible: 120 };

/** Two circles round one centre are a counterbore or countersink seen from above, or a disc cut from a hole's waste. */
export const counterbores: Rule = (hierarchy, { doubts }) => {
  const found = new Map<Contour, Use>();
  const [children, depths] = [childrenOf(hierarchy), depthsOf(hierarchy)];
  for (const [hole, [inner, second]] of children) {
    if (second || children.has(inner) || (depths.get(hole) ?? 0) % 2 === 0) continue;
    const [bore, through] = [roundOf(hole), roundOf(inner)];
    if (!bore || !through || bore.diameter > COUNTERBORE.possible) continue;
    if (distance(bore.center, through.center) > 0.01 * bore.diameter) continue;
    // A nest of rings uses each one's waste for the next.
    const around = hierarchy.parents.get(hole);
    if (around && hierarchy.parents.has(around)) continue;
    const likely = bore.diameter <= COUNTERBORE.likely ? 'counterbore' : 'disc';
    if (doubts.decide('concentric', likely, bore.center) === 'counterbore') found.set(hole, 'pocket');
  }
  return found;
};

/** The contours that a rule leaves, or undefined if it takes none. */
export function applyRule(rule: Rule, ...given: Parameters<Rule>): Contour[] | undefined {
  const [hierarchy, reading] = given;
  const found = hierarchy.parents.size > 0 ? rule(...given) : undefined;
  if (!found?.size) return undefined;
  for (const [contour, use] of found) makeMark(contour, use, reading);
  return hierarchy.contours.filter((contour) => !found.has(contour));
}
