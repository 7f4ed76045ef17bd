// Builds layouts from a placement rule and the rotations to try with it.

import { memoize, type Part, type Sheet } from '@offcut/model';
import {
  bottomLeft,
  type Draft,
  finishInColumns,
  type Nest,
  type OrientedShape,
  type Placer,
  type Spot,
  sheetsOf,
  soonerOf,
} from '../placement/index.ts';
import type { Position } from './positions.ts';

/** However short time is, this many rotations of a part are tried. */
const FEWEST_SHAPES = 4;
/** A job whose copies have more vertices than this gets a plain layout to look at while the first is built. */
const SLOW_VERTICES = 2000;

/** The parts for which a sheet has no room left. */
const refusedBy = memoize((_: Nest) => new Set<Part>());

export class Builder {
  /** How many rotations of a part there is time for, as the first layout showed. */
  private mostShapes = Infinity;

  constructor(
    readonly placer: Placer,
    private readonly shapesOf: (part: Part) => readonly OrientedShape[],
  ) {}

  /**
   * Tries the rule at each rotation while `hasTime`, and keeps the one that leaves the strip shortest. Of those that
   * do not lengthen it, that is the one that ends soonest.
   */
  choose(
    nest: Nest,
    part: Part,
    position: Position,
    hasTime = (tried: number) => tried < this.mostShapes,
  ): Spot | undefined {
    if (refusedBy(nest).has(part)) return undefined;
    const { tolerance, meter } = this.placer;
    const shapes = this.shapesOf(part);
    let best: Spot | undefined;
    for (let tried = 0; tried < shapes.length && !meter.late; tried++) {
      if (tried >= FEWEST_SHAPES && !hasTime(tried)) break;
      best = soonerOf(best, position(nest, shapes[tried]), tolerance);
    }
    // The rules were made for an endless strip. A sheet is given up only if a full search finds no room either.
    best ??= bottomLeft(nest, part);
    if (!best) refusedBy(nest).add(part);
    return best;
  }

  /** Builds and yields a first layout, trying fewer rotations where it would take more than `share` of the budget. */
  *first(
    order: readonly Part[],
    positionOf: (index: number) => Position,
    share: number,
  ): Generator<Sheet[], Draft> {
    const { placer } = this;
    const { budget } = placer;
    if (order.reduce((sum, { outline }) => sum + outline.length, 0) > SLOW_VERTICES) {
      const plain = placer.draft();
      finishInColumns(plain);
      yield sheetsOf(plain, () => undefined);
    }

    const draft = placer.draft();
    const begun = new Set<number>();
    const cutShortAt: number[] = [];
    const rule = (nest: Nest, part: Part, index: number): Spot | undefined => {
      const { progress } = budget;
      const until = progress + (share - progress) / (order.length - begun.add(index).size + 1);
      return this.choose(nest, part, positionOf(index), (tried) => {
        const hasTime = budget.progress <= until;
        if (!hasTime) cutShortAt.push(tried);
        return hasTime;
      });
    };
    if (!draft.placeAll(order, rule, { paced: true })) finishInColumns(draft);
    if (cutShortAt.length > order.length / 2)
      this.mostShapes = cutShortAt.reduce((sum, tried) => sum + tried) / cutShortAt.length;
    yield sheetsOf(draft);
    return draft;
  }
}
