// Parts that fill their sheets exactly. Some piece has to fill each corner of what is empty, with an edge along the
// gap's, and few can: a search that always takes the corner with the fewest fits seldom has to go back.
import { type Box, boxArea, boxPolygon, boxWidth, growBox, ringEdges } from '@offcut/geometry';
import {
  buildLayout,
  type Job,
  jobTolerance,
  netArea,
  type Part,
  type Sheet,
  stockBounds,
  verifyLayout,
} from '@offcut/model';
import { sum } from '../../problem/counts.ts';
import { copiesWanted } from '../../problem/plan.ts';
import { isEndless, supplyOf } from '../../problem/supply.ts';
import type { Budget } from '../../run/budget.ts';
import type { Random } from '../../run/random.ts';
import { Gap } from './gap.ts';
import { type Fit, Piece } from './piece.ts';

const MOST_COPIES = 300;
const MOST_VERTICES = 40;
const MOST_ANGLES = 24;
/** How many corners are compared, of the sharpest. */
const MOST_CORNERS = 6;
/** A sheet is given up after so many pieces have been laid, and more each time. */
const FIRST_TRIES = 60;
const MORE_TRIES = 1.06;
/** After so many sheets in a row have failed, a finished one is taken apart: it may hold another's piece. */
const FAILURES = 6;

const isPlain = ({ outline, holes, rotations }: Part): boolean =>
  holes.length === 0 &&
  outline.length <= MOST_VERTICES &&
  outline.every(([, , bulge]) => !bulge) &&
  (rotations === 'free' || rotations.length <= MOST_ANGLES);

/** The rectangle that the parts would fill a whole number of times, if there is one. */
export function jigsawFrame(job: Job): Box | undefined {
  const [stock] = job.stock;
  const parts = job.parts.filter((part) => !part.filler);
  if (job.spacing > 0 || job.stock.length > 1 || stock.kind === 'shape') return undefined;
  if (copiesWanted(job) > MOST_COPIES || !parts.every(isPlain)) return undefined;
  const room = growBox(stockBounds(stock), -job.margin);
  const area = sum(parts.map((part) => part.quantity * netArea(part)));
  if (isEndless(stock)) return { ...room, maxX: room.minX + area / boxWidth(room) };
  const sheets = area / boxArea(room);
  return sheets > 0.5 && Math.abs(sheets - Math.round(sheets)) < 1e-6 * sheets ? room : undefined;
}

class Puzzle {
  /** The copies of each piece that are on no sheet. */
  readonly left: Map<Piece, number>;
  private readonly near: number;
  private readonly sharpest: number;
  private tries = 0;

  constructor(
    job: Job,
    private readonly frame: Box,
    private readonly budget: Budget,
    private readonly random: Random,
  ) {
    this.left = new Map(
      job.parts.filter((part) => !part.filler).map((part) => [new Piece(part), part.quantity]),
    );
    this.near = jobTolerance(job) / 4;
    this.sharpest = Math.min(
      ...[...this.left.keys()].flatMap(({ corners }) => corners.map(({ angle }) => angle)),
    );
  }

  count(fits: readonly Fit[], more: number): void {
    for (const { piece } of fits) this.left.set(piece, (this.left.get(piece) ?? 0) + more);
  }

  /** A full sheet, whose pieces are then taken. `none` if there is no such sheet, and undefined if the tries ran out. */
  fillSheet(tries: number): Fit[] | 'none' | undefined {
    this.tries = tries;
    const fits = this.fill(new Gap(ringEdges(boxPolygon(this.frame)), this.near));
    return fits ?? (this.tries > 0 && !this.budget.exhausted ? 'none' : undefined);
  }

  private fill(gap: Gap): Fit[] | undefined {
    if (gap.edges.length === 0) return [];
    for (const fit of this.fewestFits(gap)) {
      if (this.tries-- <= 0 || this.budget.exhausted) return undefined;
      this.count([fit], -1);
      const others = this.fill(gap.without(fit.outline));
      if (others) return [fit, ...others];
      this.count([fit], 1);
    }
    return undefined;
  }

  /** Those that match most come first, and of those the larger, give or take luck. */
  private fewestFits(gap: Gap): Fit[] {
    let fewest: Fit[] | undefined;
    for (const corner of gap.corners().slice(0, MOST_CORNERS)) {
      const fits: Fit[] = [];
      for (const [piece, count] of this.left) {
        if (count > 0) fits.push(...piece.fits(gap, corner, this.near, this.sharpest));
        this.budget.spend(count > 0 ? 2 : 0.02);
        if (fewest && fits.length >= fewest.length) break;
      }
      if (!fewest || fits.length < fewest.length) fewest = fits;
      if (fewest.length <= 1) break;
    }
    this.budget.spend(5 * gap.edges.length);
    const share = ({ piece }: Fit): number => netArea(piece.part) / boxArea(this.frame);
    return (fewest ?? [])
      .map((fit) => ({ fit, key: fit.matches + 4 * share(fit) + this.random.next() }))
      .sort((a, b) => b.key - a.key)
      .map(({ fit }) => fit);
  }
}

/** As many sheets without any waste as are found. The other parts are left out. */
export function packJigsaw(job: Job, budget: Budget, random: Random): Sheet[] {
  const frame = jigsawFrame(job);
  if (!frame) return [];
  const [stock] = job.stock;
  const puzzle = new Puzzle(job, frame, budget, random);
  const done: Fit[][] = [];
  let best: Fit[][] = [];
  const isOver = (): boolean =>
    done.length >= supplyOf(stock) || [...puzzle.left.values()].every((count) => count === 0);
  for (let tries = FIRST_TRIES, failures = 0; !budget.exhausted && !isOver(); ) {
    const fits = puzzle.fillSheet(tries);
    if (Array.isArray(fits)) {
      done.push(fits);
      if (done.length > best.length) best = [...done];
      continue;
    }
    if (fits === 'none' && done.length === 0) break;
    if (!fits) tries *= MORE_TRIES;
    if (fits !== 'none' && ++failures % FAILURES !== 0) continue;
    random.shuffle(done);
    puzzle.count(done.splice(0, 1 + random.below(2)).flat(), 1);
  }
  const sheets = best.map((fits) => ({
    stock: stock.id,
    repeat: 1,
    placements: fits.map(({ placement }) => placement),
  }));
  // Edges that nearly match can add up to more than the tolerance.
  return sheets.filter((sheet) => verifyLayout(job, buildLayout(job, [sheet])).valid);
}
