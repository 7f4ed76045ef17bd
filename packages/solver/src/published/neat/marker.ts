// The placement and the fitness that the networks and the plain genetic algorithm have in common.

import { memoize, type Part } from '@offcut/model';
import { tally } from '../../problem/counts.ts';
import type { Individual } from '../evolution/evolve.ts';
import {
  type Draft,
  finishInColumns,
  type OrientedShape,
  type Placer,
  type Spot,
} from '../placement/index.ts';
import { Pace } from '../placement/pace.ts';
import { slideIn } from './slide-in.ts';

export interface Marker extends Individual {
  readonly draft: Draft;
}

/**
 * Names the next part and its orientation. `left` counts the copies of those that may come next, and is
 * the same map until their priority is done. `last` is where the one before went, if anywhere.
 */
export type Selector = (left: ReadonlyMap<Part, number>, last: Spot | undefined) => OrientedShape;

export class MarkerMaker {
  /** The parts that have copies to place. */
  readonly parts: readonly Part[];
  /** Copies by part. Where stock is limited there is one map for each priority, highest first. */
  private readonly tiers: readonly ReadonlyMap<Part, number>[];
  private isFirst = true;

  constructor(readonly placer: Placer) {
    this.parts = [...new Set(placer.copies)];
    const limited = placer.job.stock.some(({ quantity }) => quantity !== undefined);
    const tiers = new Map<number, Map<Part, number>>();
    for (const part of placer.copies) {
      const priority = limited ? (part.priority ?? 0) : 0;
      const tier = tiers.get(priority) ?? new Map<Part, number>();
      tiers.set(priority, tier.set(part, (tier.get(part) ?? 0) + 1));
    }
    this.tiers = [...tiers].sort(([a], [b]) => b - a).map(([, tier]) => tier);
  }

  /** The orientation that a number from 0 to 1 stands for. */
  turned(part: Part, turn: number): OrientedShape {
    const shapes = this.orientations(part);
    return shapes[Math.min(shapes.length - 1, Math.floor(turn * shapes.length))];
  }

  /** Undefined if time ran out, except that the first marker is always finished somehow. */
  make(select: Selector): Marker | undefined {
    const draft = this.placer.draft();
    const { isFirst } = this;
    this.isFirst = false;
    if (!this.lay(draft, select, isFirst ? new Pace(this.placer.budget) : undefined)) {
      if (!isFirst) return undefined;
      finishInColumns(draft);
    }
    return { draft, cost: -draft.score.fitness };
  }

  private lay(draft: Draft, select: Selector, pace?: Pace): boolean {
    let copies = this.placer.copies.length;
    let last: Spot | undefined;
    for (const tier of this.tiers) {
      const left = new Map(tier);
      while (left.size > 0) {
        const shape = select(left, last);
        last = draft.place(shape.part, (nest) => slideIn(nest, shape), pace?.firstOpen);
        if (!last && this.placer.meter.late) return false;
        tally(left, shape.part, -1);
        pace?.keepUp(draft.nests, --copies);
      }
    }
    return true;
  }

  /** In order of angle, so that near numbers stand for near angles. Those that fit no stock are left out. */
  private readonly orientations = memoize((part: Part): readonly OrientedShape[] => {
    const { placer } = this;
    const all = placer.orientations(part);
    const blanks = placer.job.stock.map(({ id }) => placer.nest(id));
    const fitting = all.filter((shape) => blanks.some((nest) => nest.walls(shape)));
    return [...(fitting.length > 0 ? fitting : all)].sort(
      (a, b) => Number(a.mirrored) - Number(b.mirrored) || a.rotation - b.rotation,
    );
  });
}
