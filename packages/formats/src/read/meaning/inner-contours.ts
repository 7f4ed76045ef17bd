// Contours inside a part that do not go through it, by their depth, their colour or their place.

import type { Use } from '@offcut/model';
import type { Contour } from '../repair/contour.ts';
import { groupBy } from '../repair/group-by.ts';
import type { Hierarchy } from '../repair/hierarchy.ts';
import { isLaserCutColor } from './conventions.ts';
import { isRound } from './counterbores.ts';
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
  if (!isDrawing && !isSetApart && others.every(isRound)) return 'holes';
  const sizes = new Set(others.map(({ area }) => area.toPrecision(2)));
  return !isSetApart && others.length >= (isDrawing ? 6 : 2) * sizes.size ? 'holes' : undefined;
}

/** More plain shapes than this in a second colour are a second set of holes. */
const FEW = 3;

/** CAD programs colour by layer, so there only two colours on one layer say something. */
export const otherColours: Rule = (hierarchy, reading, openColors) => {
  const { doubts, report } = reading;
  const found = new Map<Contour, Use>();
  const isArtwork = reading.blank !== undefined;
  const roots = rootsOf(hierarchy);
  const holed = new Set(
    [...roots].flatMap(([contour, root]) => (colorOf(contour) === colorOf(root) ? root : [])),
  );
  const rootOf = (contour: Contour): Contour => roots.get(contour) ?? contour;
  const hasOwnHoles = (contour: Contour): boolean => holed.has(rootOf(contour));
  const lines = [...roots.keys()].filter(
    (contour) => colorOf(contour) !== colorOf(rootOf(contour)) && !contour.figure.fill,
  );
  const others = lines.filter((contour) => {
    const root = rootOf(contour);
    const mayTell = isLaserCutColor(colorOf(root)) || (isArtwork && holed.has(root));
    const isBesideIt = isArtwork || contour.curves[0].layer === root.curves[0].layer;
    return mayTell && isBesideIt && !root.figure.fill && !reading.isSurelyCut(contour.figure);
  });
  // What a colour means is judged on all parts.
  const byColor = groupBy(lines, colorOf);
  for (const [color, contours] of groupBy(others, colorOf)) {
    const shown = evidenceOf(byColor.get(color) ?? [], hasOwnHoles, hierarchy, openColors.has(color));
    // In an outline of any other colour, there is no habit to go by.
    const isHabit = isLaserCutColor(colorOf(rootOf(contours[0])));
    const isPlain = !isHabit && shown !== 'engraving' && contours.length > FEW;
    const evidence = isPlain ? 'holes' : isHabit || shown === 'holes' ? shown : undefined;
    const mayBeHoles = !isHabit || !isArtwork || (contours.some(isRound) && !contours.some(hasOwnHoles));
    const likely = shown === 'engraving' || (!shown && !mayBeHoles) ? 'engrave' : 'cut';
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

/** Some patterns draw the cut line dashed, and the seam line inside it unbroken. */
export const seamsInDashes: Rule = ({ parents }, { report }) => {
  const found = new Map<Contour, Use>();
  for (const [inner, outer] of parents) {
    if (
      !outer.curves[0].lineType ||
      inner.curves[0].lineType ||
      inner.area < 0.7 * outer.area ||
      inner.figure.meaning
    )
      continue;
    found.set(inner, 'seam');
    report.note('read-as-marks', { layer: inner.curves[0].layer ?? '', byName: true, operation: 'seam' });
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
