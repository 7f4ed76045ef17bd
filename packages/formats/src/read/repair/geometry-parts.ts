// From cut lines to the copies of parts, by their geometry and their looks.

import { asPainted } from '../artwork/paint.ts';
import { onMiddleLines } from '../artwork/thin-lines.ts';
import { counterbores } from '../meaning/counterbores.ts';
import { findPatternPieces } from '../meaning/grain-arrows.ts';
import { applyRule, otherColours, seamsInDashes, shallowCuts } from '../meaning/inner-contours.ts';
import { placeOf, type Reading } from '../meaning/reading.ts';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';
import { adjoin } from './adjoin.ts';
import { type Chained, chainFigures } from './chain.ts';
import type { Contour } from './contour.ts';
import { closeCrossings } from './crossings.ts';
import { divideParts } from './dividers.ts';
import { type Draft, DraftIndex, draftsOf } from './draft.ts';
import type { Stroke } from './graph.ts';
import { buildHierarchy, dropDoubles, type Hierarchy } from './hierarchy.ts';
import { applyFillRule } from './nonzero.ts';
import { dropRetraced, settleOpenLines } from './open-lines.ts';
import { closeTabs } from './tabs.ts';

/** Contours, and the parts that they make as they stand. */
class Arrangement {
  readonly hierarchy: Hierarchy;
  readonly drafts: Draft[];
  readonly index: DraftIndex;

  constructor(
    readonly contours: readonly Contour[],
    private readonly report: Report,
  ) {
    this.hierarchy = buildHierarchy(contours, report);
    this.drafts = draftsOf(this.hierarchy);
    this.index = new DraftIndex(this.drafts, report);
  }

  /** Undefined changes nothing. */
  with(contours?: readonly Contour[]): Arrangement {
    return contours ? new Arrangement(contours, this.report) : this;
  }
}

function noteNesting({ hierarchy, drafts }: Arrangement, { report, doubts }: Reading): void {
  for (const { at, pair } of hierarchy.overlaps) {
    const isMeant = doubts.answers.overlaps === 'separate' && pair.every(({ figure }) => figure.fill);
    if (!isMeant) report.note('overlapping-contours', {}, [at]);
  }
  for (const { outline } of drafts)
    if (hierarchy.parents.has(outline)) report.note('island', {}, [placeOf(outline)]);
}

type Mending = (loose: readonly Stroke[], parts: DraftIndex, reading: Reading) => Chained;

const besideNeighbours: Mending = (loose, parts, { limits, report }) => adjoin(loose, parts, limits, report);

/** Closes what it can of the open lines. */
function mend(
  start: Arrangement,
  open: readonly Stroke[],
  mendings: readonly Mending[],
  reading: Reading,
): [Arrangement, Stroke[]] {
  let found = start;
  let loose = dropRetraced(open, found.index, reading.report);
  for (const mending of mendings) {
    if (loose.length === 0) break;
    const more = mending(loose, found.index, reading);
    if (more.contours.length > 0) found = found.with([...found.contours, ...more.contours]);
    loose = more.loose;
  }
  return [found, loose];
}

/** The parts of one tagged copy or garment piece, and whether every line went into a contour. */
export function partsAsDrawn(cuts: readonly Figure[], reading: Reading): [Draft[], boolean] {
  const { limits, report } = reading;
  const chained = chainFigures(cuts, limits, report);
  const start = new Arrangement(dropDoubles(applyFillRule(chained.contours, report), report), report);
  const [found, loose] = mend(start, chained.loose, [besideNeighbours, closeTabs], reading);
  noteNesting(found, reading);
  return [settleOpenLines(loose, found.drafts, found.index, reading), loose.length === 0];
}

const RULES = [shallowCuts, seamsInDashes, otherColours, counterbores];

/** The parts of lines that nothing but the drawing explains. */
export function partsAsMeant(cuts: readonly Figure[], reading: Reading): Draft[] {
  const { limits, report } = reading;
  const chained = chainFigures(cuts, limits, report);
  const shown = applyFillRule(chained.contours, report);
  const isArtwork = reading.blank !== undefined;
  const pieces = isArtwork
    ? findPatternPieces(shown, chained.loose, reading)
    : { ...chained, contours: shown, grains: undefined };
  // Fills wait until all lines are closed, since one on a part is no contour at all.
  const isPainted = ({ figure }: Contour): boolean => isArtwork && !!figure.fill;
  const fills = pieces.contours.filter(isPainted);
  const drawn = new Arrangement(
    dropDoubles(
      pieces.contours.filter((contour) => !isPainted(contour)),
      report,
    ),
    report,
  );
  let [found, loose] = mend(drawn, pieces.loose, [besideNeighbours, closeCrossings, closeTabs], reading);
  let apart: Arrangement[] = [];
  if (fills.length > 0) {
    const [main, ...others] = asPainted([...found.contours, ...fills], reading);
    found = found.with(dropDoubles(main, report));
    apart = others.map((contours) => found.with(contours));
    loose = dropRetraced(loose, found.index, report);
  }
  found = found.with(onMiddleLines(found.hierarchy, reading));
  const openColors = new Set(loose.map(({ curve }) => curve.color));
  for (const rule of RULES) found = found.with(applyRule(rule, found.hierarchy, reading, openColors));
  const divided = divideParts({ contours: [...found.contours], loose }, found.index, reading);
  found = found.with(divided?.contours);
  noteNesting(found, reading);
  const drafts = settleOpenLines(divided?.loose ?? loose, found.drafts, found.index, reading);
  return [...drafts, ...apart.flatMap((set) => set.drafts)].map((draft) => {
    const grain = pieces.grains?.get(draft.outline);
    return grain === undefined ? draft : { ...draft, grain };
  });
}
