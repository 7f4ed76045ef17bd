// Fills on a part whose outline is a line are engraved or printed, not cut.
import { BoxIndex } from '@offcut/geometry/curves';
import { sumBy } from 'es-toolkit/math/sumBy';
import { makeMark, placeOf, type Reading } from '../meaning/reading.ts';
import type { Contour } from '../repair/contour.ts';
import { draftsOf } from '../repair/draft.ts';
import { buildHierarchy, PAIR_COST, relate } from '../repair/hierarchy.ts';
import { contoursIn, type Patch, stackOf } from './patches.ts';

/** A fill under lines that take up this share of it is print that bleeds past the cut. */
const BLEED_SHARE = 0.5;

/** Gives the patches that are not engraved. */
export function engraveOnLines(
  patches: readonly Patch[],
  lines: readonly Contour[],
  reading: Reading,
): Patch[] {
  const { report, doubts, blank } = reading;
  const parts = draftsOf(buildHierarchy(lines, report)).map(({ outline }) => outline);
  const index = new BoxIndex(parts, ({ box }) => box, report.comparisons);
  const engraved = new Set<Patch>();
  const inks = new Set<string | undefined>();
  const blanks = patches.filter(({ color }) => color === blank);
  const linesOn = ({ outline, holes }: Patch): Contour[] =>
    index.search(outline.box).filter((part) => {
      report.comparisons.spend(PAIR_COST);
      const isWithin = (around: Contour): boolean =>
        part.area < around.area && relate(part, around) === 'inside';
      return isWithin(outline) && !holes.some(isWithin);
    });
  const bleeds = (patch: Patch): boolean => {
    const held = linesOn(patch).filter(({ curves }) => curves[0].color !== patch.color);
    // Under a blank that the lines lie on, it shows only as a frame.
    if (
      held.length === 0 ||
      blanks.some((other) => other.outline.area < patch.outline.area && linesOn(other).includes(held[0]))
    )
      return false;
    if (held.some(({ figure }) => !figure.meaning && reading.isSurelyCut(figure)))
      return doubts.answers.bleed !== 'part';
    const isMost = sumBy(held, ({ area }) => area) > BLEED_SHARE * patch.outline.area;
    return isMost && doubts.decide('bleed', 'print', placeOf(patch.outline)) === 'print';
  };
  for (const patch of patches) {
    const { outline, color } = patch;
    if (color === blank || reading.isSurelyCut(outline.figure)) continue;
    const host = index.search(outline.box).find((part) => {
      report.comparisons.spend(PAIR_COST);
      const relation = part.area > outline.area ? relate(outline, part) : 'outside';
      return relation === 'inside' || (relation !== 'outside' && part.curves[0].color !== color);
    });
    if (!host) {
      if (bleeds(patch)) engraved.add(patch);
      continue;
    }
    // Where the line has the fill's colour, nothing tells engraving from a hole that was filled in, but its shape.
    const isPlain = host.curves[0].color !== color;
    const likely = isPlain || outline.curves[0].kind !== 'circle' ? 'engrave' : 'cut';
    const answer = isPlain
      ? (doubts.answers.fills ?? likely)
      : doubts.decide('fills', likely, placeOf(outline));
    if (answer === 'cut') continue;
    engraved.add(patch);
    if (isPlain) inks.add(color);
  }
  const isInk = ({ color, outline }: Patch): boolean =>
    inks.has(color) && !reading.isSurelyCut(outline.figure);
  for (const patch of patches) if (isInk(patch) && linesOn(patch).length === 0) engraved.add(patch);
  for (const [patch, base] of blanks.length > 0 && engraved.size > 0
    ? stackOf([...engraved, ...blanks], report).bases
    : []) {
    if (engraved.has(base)) engraved.add(patch);
  }
  for (const patch of patches) {
    if (!engraved.has(patch)) continue;
    for (const contour of contoursIn(patch)) makeMark(contour, 'engrave', reading);
    if (inks.has(patch.color))
      report.note('read-by-look', { kind: 'engraved', name: patch.color ?? '' }, [placeOf(patch.outline)]);
  }
  return patches.filter((patch) => !engraved.has(patch));
}
