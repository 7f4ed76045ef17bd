import { netArea, type Part, type Stock } from '@offcut/model';
import type { Plan } from '../../problem/plan.ts';
import { partsOf, type Spot } from '../../problem/shapes/oriented-shape.ts';
import { emptyNest, type Nest } from './nest.ts';
import { Pace } from './pace.ts';
import { bottomLeft, type Rule } from './rules.ts';
import { type Score, scoreOf, usedLengthOf } from './score.ts';
import { onCheapestStock, stockFor } from './stock-choice.ts';
import type { Workspace } from './workspace.ts';

/** A rule that is also told the copy's index in the order that is being placed. */
export type OrderRule = (nest: Nest, part: Part, index: number) => Spot | undefined;

/** A whole layout in the making. */
export class Draft {
  /** Parts for which no place is left. */
  private refused = new Set<Part>();

  private constructor(
    readonly workspace: Workspace,
    private opened: Nest[],
    private readonly counts: Map<Part, number>,
    private areaLeft: number,
    /** So many of the first sheets are named by the job's pins, and keep their place and their stock. */
    private readonly anchored: number,
  ) {}

  static pinned(workspace: Workspace): Draft {
    const { parts, pinned = [] } = workspace.job;
    const anchored = pinned.findLastIndex(({ placements }) => placements.length > 0) + 1;
    const area = parts.reduce((sum, part) => sum + (part.filler ? 0 : part.quantity * netArea(part)), 0);
    const draft = new Draft(workspace, [], new Map(), area, anchored);
    for (const { stock, placements } of pinned.slice(0, anchored)) {
      const nest = draft.open(stock);
      for (const { part, x, y, rotation, mirrored } of placements) {
        const shape = workspace.shape(workspace.catalog.part(part), rotation, mirrored);
        const origin = shape.placementAt(0, 0);
        draft.put(nest, { shape, x: x - origin.x, y: y - origin.y });
      }
    }
    return draft;
  }

  get nests(): readonly Nest[] {
    return this.opened;
  }

  get score(): Score {
    this.workspace.meter.charge(2 + 0.1 * this.workspace.job.parts.length);
    return scoreOf(this.workspace, this.finalNests(), (part) => this.left(part));
  }

  /** How many copies are still to place. */
  left(part: Part): number {
    return Math.max(0, part.quantity - (this.counts.get(part) ?? 0));
  }

  /** The stock that is not used up, best first. */
  stockToOpen(): Stock[] {
    return stockFor(this.workspace, this.opened, this.areaLeft);
  }

  open(stock: string): Nest {
    const nest = emptyNest(this.workspace, stock);
    this.opened.push(nest);
    return nest;
  }

  /** Places a shape on one of this draft's sheets, without checking that the spot is free. */
  put(nest: Nest, spot: Spot): void {
    nest.place(spot);
    for (const { shape } of partsOf(spot)) {
      if (!shape.part.filler) this.areaLeft -= shape.area;
      this.counts.set(shape.part, (this.counts.get(shape.part) ?? 0) + 1);
    }
  }

  /**
   * Places a copy on the first sheet where the rule finds a spot, or else on a new one. Bottom-left is tried before
   * the copy is left out. Sheets before `firstOpen` are then the last resort.
   */
  place(part: Part, rule: Rule, firstOpen = 0): Spot | undefined {
    if (this.refused.has(part)) return undefined;
    const spot =
      this.placeOnOpen(part, rule, firstOpen) ??
      this.placeOnNew(part, rule, this.stockToOpen()) ??
      this.placeOnOpen(part, bottomLeft, 0);
    if (!spot && !this.workspace.meter.late) this.refused.add(part);
    return spot;
  }

  placeOnOpen(part: Part, rule: Rule, firstOpen = 0): Spot | undefined {
    const { catalog, meter } = this.workspace;
    const area = netArea(part) * (1 - 1e-5);
    meter.charge(1 + 0.1 * (this.opened.length - firstOpen));
    for (let index = firstOpen; index < this.opened.length && !meter.late; index++) {
      const nest = this.opened[index];
      const spot = nest.area + area <= catalog.capacity(nest.stock.id) ? rule(nest, part) : undefined;
      if (!spot) continue;
      this.put(nest, spot);
      return spot;
    }
    return undefined;
  }

  /** Opens the first of these stocks that takes the part. */
  placeOnNew(part: Part, rule: Rule, stocks: readonly Stock[]): Spot | undefined {
    for (const { id } of stocks) {
      if (this.workspace.meter.late) break;
      const nest = emptyNest(this.workspace, id);
      const spot = rule(nest, part) ?? bottomLeft(nest, part);
      if (!spot) continue;
      this.opened.push(nest);
      this.put(nest, spot);
      return spot;
    }
    return undefined;
  }

  /**
   * Places copies in this order, except that higher priorities go first where stock is limited. Returns false if
   * time ran out. If `paced`, it gives up gaps far behind the front when it would not otherwise finish.
   */
  placeAll(order: readonly Part[], rule: OrderRule, { paced = false } = {}): boolean {
    const { budget, meter } = this.workspace;
    const pace = paced ? new Pace(budget) : undefined;
    let left = order.length;
    for (const index of this.byPriority(order)) {
      const spot = this.place(order[index], (nest, part) => rule(nest, part, index), pace?.firstOpen);
      if (!spot && meter.late) return false;
      pace?.keepUp(this.opened, --left);
    }
    return true;
  }

  /** The indices of an order in the sequence in which `placeAll` takes them. */
  byPriority(order: readonly Part[]): number[] {
    const indices = order.map((_, index) => index);
    if (!this.workspace.job.stock.some(({ quantity }) => quantity !== undefined)) return indices;
    return indices.sort((a, b) => (order[b].priority ?? 0) - (order[a].priority ?? 0));
  }

  copy(): Draft {
    const nests = this.opened.map((nest) => nest.copy());
    const draft = new Draft(this.workspace, nests, new Map(this.counts), this.areaLeft, this.anchored);
    draft.refused = new Set(this.refused);
    return draft;
  }

  /** Drops the empty sheets and gives the others their final stock and order. */
  tidy(): void {
    this.opened = this.finalNests();
  }

  get plan(): Plan {
    return this.opened.map(({ stock, spots }, index) => ({
      stock: stock.id,
      repeat: 1,
      placements: spots.map(({ shape, x, y }) => shape.placementAt(x, y)),
      ...(index < this.anchored && { anchored: true as const }),
    }));
  }

  /** Without empty sheets, on the cheapest stock, and with the shortest sheet last. */
  private finalNests(): Nest[] {
    const { workspace, anchored } = this;
    const used = this.opened.filter((nest, index) => index < anchored || nest.spots.length > 0);
    const nests = onCheapestStock(workspace, used, anchored);
    let shortest = nests.length - 1;
    for (let index = anchored; index < nests.length; index++) {
      if (usedLengthOf(nests[index]) < usedLengthOf(nests[shortest])) shortest = index;
    }
    return [
      ...nests.slice(0, shortest),
      ...nests.slice(shortest + 1),
      ...nests.slice(shortest, shortest + 1),
    ];
  }
}
