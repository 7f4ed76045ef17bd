import { type Box, boxLength, boxWidth, type Degrees, type NoFitPolygon } from '@offcut/geometry';
import { composePoses } from '@offcut/geometry/matrix';
import type { Part } from '@offcut/model';
import { ALIGNED_EDGES, allows, listedAngles } from '../../problem/shapes/allowed-orientations.ts';
import type { Motif } from '../../problem/shapes/motif.ts';
import {
  HALF_TURN,
  inverse,
  NO_TURN,
  type Orientation,
  orientationKey,
  orientationOf,
  QUARTER_TURNS,
} from '../../problem/shapes/orientation.ts';
import type { Budget } from '../../run/budget.ts';
import { noFitOf } from './couple.ts';
import { AXES, type Axis, Family } from './family.ts';
import { areaPerCopy, boxGrid, densestFirst, distinct, type Lattice, turnLattice } from './lattice.ts';
import { bestHeadings, type Heading } from './sweep.ts';

const HEADINGS = 3;
/** A lattice that takes this much more stock than the densest is not worth fitting. */
const LOOSEST = 1.4;

/** Rows of a family along an axis, with the motif in one turn. */
interface Alignment {
  readonly family: Family;
  readonly turn: Orientation;
  readonly axis: Axis;
}

const allowsTurn = (part: Part, { rotation, mirrored }: Orientation): boolean =>
  allows(part, rotation, mirrored);

/** The allowed orientations of a copy that lies head to tail with this one, or is its mirror image. */
function partnersOf(part: Part, turn: Orientation): Orientation[] {
  const allowed = (other: Orientation): boolean => allowsTurn(part, other);
  const images = [0, 180].map((angle) => composePoses(orientationOf(angle, true), turn)).filter(allowed);
  const mirrored = images.length > 0 ? images : [orientationOf(turn.rotation, !turn.mirrored)];
  return [composePoses(HALF_TURN, turn), ...mirrored].filter(allowed);
}

/** The good lattices of one part, in the poses that it allows. */
export class LatticeSearch {
  private readonly grids: Lattice[];
  private readonly found: Lattice[] = [];
  private readonly alignments: Alignment[] = [];
  private readonly families = new Map<string, Family>();
  private readonly fit: { gap: number; cornerStep: Degrees };
  private own: NoFitPolygon | undefined;
  /** Families outlive the budget that they were made under, so their work goes to the latest caller. */
  private readonly meter = { spend: (steps: number): void => this.budget.spend(steps) };

  constructor(
    private readonly motif: Motif,
    spacing: number,
    private budget: Budget,
  ) {
    this.fit = { gap: spacing, cornerStep: motif.region.outline.length <= 12 ? 10 : 30 };
    const turns = this.plainTurns();
    this.grids = turns.map((turn) => boxGrid(motif, turn, spacing));
    if (motif.part.rotations === 'free' && !motif.isDisc) this.searchFree(turns);
    else this.searchListed(turns);
  }

  /** With those that are spread to fill a box, densest first. */
  latticesFor(box: Box, budget: Budget): Lattice[] {
    this.budget = budget;
    const spread = this.alignments.flatMap(({ family, turn, axis }) => {
      const span = axis === 0 ? boxLength(box) : boxWidth(box);
      return Number.isFinite(span) && !budget.exhausted ? family.spread(turn, axis, span) : [];
    });
    const all = densestFirst([...this.grids, ...this.found, ...spread]);
    const good = (one: Lattice): boolean =>
      areaPerCopy(one) <= LOOSEST * areaPerCopy(all[0]) || this.grids.includes(one) || this.isBoxed(one);
    budget.spend(3 * all.length);
    return distinct(all.filter(good), this.motif.size);
  }

  /** Straight rows and columns can win on narrow stock, however loose they are. */
  private isBoxed({ along, across }: Lattice): boolean {
    return Math.abs(along[0] * across[0] + along[1] * across[1]) < 1e-9 * this.motif.area;
  }

  /** Of a very long list, only some. */
  private listed(): readonly Degrees[] {
    const { part, region } = this.motif;
    return part.rotations === 'free' ? [0, 90] : listedAngles(part.rotations, region.outline, false, [], 0);
  }

  /** The listed turns, and the allowed ones that lay a long edge along an axis. */
  private plainTurns(): Orientation[] {
    const { part, isDisc } = this.motif;
    const listed = this.listed();
    const edges = isDisc ? [] : [...new Set(this.motif.edgeAngles())].slice(0, ALIGNED_EDGES);
    const aligned = edges.flatMap((edge) => QUARTER_TURNS.map((axis) => axis - edge));
    const angles =
      part.rotations === 'free' ? [...aligned, ...listed] : [...listed, ...(part.tilt > 0 ? aligned : [])];
    const turns = [false, true].flatMap((mirrored) => angles.map((angle) => orientationOf(angle, mirrored)));
    return this.unlike(turns.filter((turn) => allowsTurn(part, turn)));
  }

  /** One of each set of turns that fill a rectangle equally well: alike, or alike with the sheet flipped. */
  private unlike(turns: readonly Orientation[]): Orientation[] {
    const seen = new Set<string>();
    return turns.filter((turn) => {
      const keys = [`${Math.round((turn.mirrored ? 360 - turn.rotation : turn.rotation) * 1e6) % 180e6}`];
      if (!seen.has(keys[0])) keys.push(this.motif.look(turn));
      const isNew = keys.every((key) => !seen.has(key));
      for (const key of keys) seen.add(key);
      return isNew;
    });
  }

  private searchListed(turns: readonly Orientation[]): void {
    this.align(turns);
    if (this.motif.isDisc) return;
    for (const family of this.sweptFamilies()) {
      const slanted = this.sweep(family, 0.7);
      const turned = slanted.flatMap(({ lattice }) =>
        turns.map((turn) => turnLattice(this.motif, lattice, turn)),
      );
      this.found.push(
        ...turned.filter(({ members }) =>
          members.every(({ shape }) => allowsTurn(this.motif.part, shape.orientation)),
        ),
      );
    }
  }

  /** A free part's densest lattice is the same at every angle, so it is turned to lay its rows along an axis. */
  private searchFree(turns: readonly Orientation[]): void {
    const headings = this.sweptFamilies().flatMap((family, index) =>
      this.sweep(family, index === 0 ? 0.45 : 0.2),
    );
    const swept = headings
      .sort((a, b) => areaPerCopy(a.lattice) - areaPerCopy(b.lattice))
      .slice(0, HEADINGS + 1)
      .flatMap(({ angle, lattice }) =>
        [90, 0].map((axis) => ({ turn: orientationOf(axis - angle), lattice })),
      );
    this.found.push(...swept.map(({ turn, lattice }) => turnLattice(this.motif, lattice, turn)));
    this.align(this.unlike([...turns.slice(0, 2), ...swept.map(({ turn }) => turn), ...turns]));
  }

  private sweep(family: Family, share: number): Heading[] {
    const whole = this.budget;
    this.budget = whole.portion(share);
    const headings = bestHeadings(this.motif, family, HEADINGS, this.budget);
    this.budget = whole;
    return headings;
  }

  /** Head to tail first, since that is usually the denser. */
  private sweptFamilies(): Family[] {
    if (this.budget.exhausted) return [];
    const { part } = this.motif;
    const reversible = part.rotations === 'free' || this.listed().some((angle) => allows(part, angle + 180));
    return [...new Set([this.family(reversible ? HALF_TURN : NO_TURN), this.family(NO_TURN)])];
  }

  private align(turns: readonly Orientation[]): void {
    const options = turns.flatMap((turn) =>
      [turn, ...partnersOf(this.motif.part, turn)].map((other) => ({
        turn,
        partner: composePoses(inverse(turn), other),
      })),
    );
    // Each mirrored partner needs no-fit polygons of its own, so those wait until the rest are done.
    for (const { turn, partner } of options.sort(
      (a, b) => Number(a.partner.mirrored) - Number(b.partner.mirrored),
    )) {
      if (this.budget.exhausted) return;
      const family = this.family(partner);
      if (this.alignments.some((known) => known.family === family && known.turn === turn)) continue;
      for (const axis of AXES) {
        this.alignments.push({ family, turn, axis });
        this.found.push(...family.onAxis(turn, axis));
      }
    }
  }

  /** A partner that looks like the unturned part is no partner. */
  private family(partner: Orientation): Family {
    const { motif, fit, meter } = this;
    const alone = motif.isDisc || motif.look(partner) === motif.look(NO_TURN);
    const key = orientationKey(alone ? NO_TURN : partner);
    this.own ??= noFitOf(motif, NO_TURN, NO_TURN, fit, meter);
    const family =
      this.families.get(key) ?? new Family(motif, this.own, alone ? undefined : partner, fit, meter);
    this.families.set(key, family);
    return family;
  }
}
