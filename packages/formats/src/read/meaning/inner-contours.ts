// Contours inside a part that do not go through it, by their depth, their colour or their place.
import { boxCenter, boxLength, boxWidth, distance, type Point } from '@offcut/geometry';
import type { Use } from '@offcut/model';
import type { Contour } from '../repair/contour.ts';
import { groupBy } from '../repair/group-by.ts';
import { childrenOf, depthsOf, type Hierarchy } from '../repair/hierarchy.ts';
import { LASER_CUT_COLORS } from './conventions.ts';
import { colorOf, makeMark, placeOf, type Reading } from './reading.ts';

type Rule = (hierarchy: Hierarchy, reading: Reading) => Map<Contour, Use>;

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

/** So many contours of one size are a pattern of holes. */
const PATTERN = 12;

/**
 * Some give holes a colour of their own, so that they are cut first. Then no hole has the outline's colour, and
 * nothing lies in a hole.
 */
function likenessToHoles(
  others: readonly Contour[],
  inner: readonly Contour[],
  { parents }: Hierarchy,
): 'sure' | 'likely' | undefined {
  const isFlat = others.every((contour) => parents.get(contour) === parents.get(others[0]));
  if (others.length < inner.length || !isFlat) return undefined;
  const sizes = new Set(others.map(({ area }) => area.toPrecision(3)));
  if (others.length >= PATTERN * sizes.size) return 'sure';
  return others.length >= 2 * sizes.size ? 'likely' : undefined;
}

/** CAD programs colour by layer, so there only two colours on one layer say something. */
export const otherColours: Rule = (hierarchy, reading) => {
  const found = new Map<Contour, Use>();
  const isArtwork = reading.blank !== undefined;
  const roots = rootsOf(hierarchy);
  for (const [root, inner] of groupBy([...roots.keys()], (contour) => roots.get(contour) ?? contour)) {
    const cutColor = colorOf(root) ?? '';
    if (!LASER_CUT_COLORS.has(cutColor) || root.figure.fill) continue;
    const others = inner.filter(
      ({ figure, curves: [first] }) =>
        first.color !== cutColor &&
        !figure.fill &&
        !reading.isSurelyCut(figure) &&
        (isArtwork || first.layer === root.curves[0].layer),
    );
    if (others.length === 0) continue;
    const likeness = likenessToHoles(others, inner, hierarchy);
    if (likeness === 'sure' && !reading.doubts.answers.colours) continue;
    const likely = isArtwork && !likeness ? 'engrave' : 'cut';
    for (const contour of others) {
      if (reading.doubts.decide('colours', likely, placeOf(contour)) === 'engrave')
        found.set(contour, 'engrave');
    }
  }
  return found;
};

function roundOf({ box, area }: Contour): { center: Point; diameter: number } | undefined {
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
export function applyRule(rule: Rule, hierarchy: Hierarchy, reading: Reading): Contour[] | undefined {
  const found = hierarchy.parents.size > 0 ? rule(hierarchy, reading) : undefined;
  if (!found?.size) return undefined;
  for (const [contour, use] of found) makeMark(contour, use, reading);
  return hierarchy.contours.filter((contour) => !found.has(contour));
}
