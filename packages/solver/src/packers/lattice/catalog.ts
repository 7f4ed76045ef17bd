import { type Box, boxLength, boxWidth, type Degrees, type NoFitPolygon } from '@offcut/geometry';
import type { Budget } from '../../run/budget.ts';
import type { Body } from './body.ts';
import { noFitOf } from './couple.ts';
import { AXES, type Axis, Family } from './family.ts';
import { areaPerCopy, boxGrid, densestFirst, distinct, type Lattice, turnLattice } from './lattice.ts';
import { bestHeadings, type Heading } from './sweep.ts';
import {
  allowsTurn,
  compose,
  HALF_TURN,
  inverse,
  NO_TURN,
  partnersOf,
  type Turn,
  turnKey,
  turnOf,
} from './turn.ts';

const HEADINGS = 3;
const ALIGNED_EDGES = 3;
/** A lattice that takes this much more stock than the densest is not worth fitting. */
const LOOSEST = 1.4;

/** Rows of a family along an axis, with the body in one turn. */
interface Alignment {
  readonly family: Family;
  readonly turn: Turn;
  readonly axis: Axis;
}

/** The good lattices of one part, in the poses that it allows. */
export class Catalog {
  private readonly grids: Lattice[];
  private readonly found: Lattice[] = [];
  private readonly alignments: Alignment[] = [];
  private readonly families = new Map<string, Family>();
  private readonly fit: { gap: number; cornerStep: Degrees };
  private own: NoFitPolygon | undefined;
  /** Families outlive the budget that they were made under, so their work goes to the latest caller. */
  private readonly meter = { spend: (steps: number): void => this.budget.spend(steps) };

  constructor(
    private readonly body: Body,
    spacing: number,
    private budget: Budget,
  ) {
    this.fit = { gap: spacing, cornerStep: body.region.outline.length <= 12 ? 10 : 30 };
    const turns = this.plainTurns();
    this.grids = turns.map((turn) => boxGrid(body, turn, spacing));
    if (body.part.rotations === 'free' && !body.isDisc) this.searchFree(turns);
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
    return distinct(all.filter(good), this.body.size);
  }

  /** Straight rows and columns can win on narrow stock, however loose they are. */
  private isBoxed({ along, across }: Lattice): boolean {
    return Math.abs(along[0] * across[0] + along[1] * across[1]) < 1e-9 * this.body.area;
  }

  /** The listed turns, and the allowed ones that lay a long edge along an axis. */
  private plainTurns(): Turn[] {
    const { part, isDisc } = this.body;
    const listed = part.rotations === 'free' ? [0, 90] : part.rotations;
    const edges = isDisc ? [] : [...new Set(this.body.edgeAngles())].slice(0, ALIGNED_EDGES);
    const aligned = edges.flatMap((edge) => [0, 90, 180, 270].map((axis) => axis - edge));
    const angles =
      part.rotations === 'free' ? [...aligned, ...listed] : [...listed, ...(part.tilt > 0 ? aligned : [])];
    const turns = [false, true].flatMap((mirrored) => angles.map((angle) => turnOf(angle, mirrored)));
    return this.unlike(turns.filter((turn) => allowsTurn(part, turn)));
  }

  /** One of each set of turns that fill a rectangle equally well: alike, or alike with the sheet flipped. */
  private unlike(turns: readonly Turn[]): Turn[] {
    const seen = new Set<string>();
    return turns.filter((turn) => {
      const keys = [`${Math.round((turn.mirrored ? 360 - turn.rotation : turn.rotation) * 1e6) % 180e6}`];
      if (!seen.has(keys[0])) keys.push(this.body.look(turn));
      const isNew = keys.every((key) => !seen.has(key));
      for (const key of keys) seen.add(key);
      return isNew;
    });
  }

  private searchListed(turns: readonly Turn[]): void {
    this.align(turns);
    if (this.body.isDisc) return;
    for (const family of this.sweptFamilies()) {
      const slanted = this.sweep(family, 0.7);
      const turned = slanted.flatMap(({ lattice }) =>
        turns.map((turn) => turnLattice(this.body, lattice, turn)),
      );
      this.found.push(
        ...turned.filter(({ members }) =>
          members.every(({ orientation }) => allowsTurn(this.body.part, orientation.turn)),
        ),
      );
    }
  }

  /** A free part's densest lattice is the same at every angle, so it is turned to lay its rows along an axis. */
  private searchFree(turns: readonly Turn[]): void {
    const headings = this.sweptFamilies().flatMap((family, index) =>
      this.sweep(family, index === 0 ? 0.45 : 0.2),
    );
    const swept = headings
      .sort((a, b) => areaPerCopy(a.lattice) - areaPerCopy(b.lattice))
      .slice(0, HEADINGS + 1)
      .flatMap(({ angle, lattice }) => [90, 0].map((axis) => ({ turn: turnOf(axis - angle), lattice })));
    this.found.push(...swept.map(({ turn, lattice }) => turnLattice(this.body, lattice, turn)));
    this.align(this.unlike([...turns.slice(0, 2), ...swept.map(({ turn }) => turn), ...turns]));
  }

  private sweep(family: Family, share: number): Heading[] {
    const whole = this.budget;
    this.budget = whole.portion(share);
    const headings = bestHeadings(this.body, family, HEADINGS, this.budget);
    this.budget = whole;
    return headings;
  }

  /** Head to tail first, since that is usually the denser. */
  private sweptFamilies(): Family[] {
    if (this.budget.exhausted) return [];
    const { part } = this.body;
    const reversible =
      part.rotations === 'free' || part.rotations.some((angle) => allowsTurn(part, turnOf(angle + 180)));
    return [...new Set([this.family(reversible ? HALF_TURN : NO_TURN), this.family(NO_TURN)])];
  }

  private align(turns: readonly Turn[]): void {
    const options = turns.flatMap((turn) =>
      [turn, ...partnersOf(this.body.part, turn)].map((other) => ({
        turn,
        partner: compose(inverse(turn), other),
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
  private family(partner: Turn): Family {
    const { body, fit, meter } = this;
    const alone = body.isDisc || body.look(partner) === body.look(NO_TURN);
    const key = turnKey(alone ? NO_TURN : partner);
    this.own ??= noFitOf(body, NO_TURN, NO_TURN, fit, meter);
    const family =
      this.families.get(key) ?? new Family(body, this.own, alone ? undefined : partner, fit, meter);
    this.families.set(key, family);
    return family;
  }
}
