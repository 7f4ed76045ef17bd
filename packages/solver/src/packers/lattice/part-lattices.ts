import type { Job, Part, Placement, Stock } from '@offcut/model';
import { type Detail, Motif, type Site } from '../../problem/shapes/motif.ts';
import type { Budget } from '../../run/budget.ts';
import { bestBlock, endOf, inOrderAlong } from './block.ts';
import { AXES, type Axis } from './family.ts';
import type { Lattice } from './lattice.ts';
import { LatticeSearch } from './lattice-search.ts';
import { type Room, roomOn } from './room.ts';
import { bestRuns, type Run, sitesOf } from './runs.ts';

const DETAIL: Detail = { maxVertices: 36, sag: 2e-4 };

/** Copies of one part that lie together. */
export interface Block {
  /** In order of their right-hand ends. */
  readonly placements: Placement[];
  /** The largest x that a copy reaches. */
  readonly end: number;
}

interface Setting {
  readonly room: Room;
  readonly lattices: readonly Lattice[];
  readonly runs: (Run[] | undefined)[];
}

/** One part's lattices, and what has been worked out about them on each stock. */
export class PartLattices {
  private readonly motif: Motif;
  private readonly search: LatticeSearch;
  private readonly settings = new Map<Stock, Setting>();

  constructor(
    private readonly job: Job,
    readonly part: Part,
    budget: Budget,
  ) {
    this.motif = new Motif(part, DETAIL);
    budget.spend(100 + 5 * part.outline.length);
    this.search = new LatticeSearch(this.motif, job.spacing, budget);
  }

  /** The most copies, up to `count`, in the shortest run, none of them reaching left of `fromX`. */
  block(stock: Stock, count: number, budget: Budget, fromX = -Infinity): Block {
    const { room, lattices } = this.setting(stock, budget);
    const isWholeSheet = !room.hazards && fromX <= room.box.minX && Number.isFinite(room.box.maxX);
    const box = { ...room.box, minX: Math.max(room.box.minX, fromX) };
    let sites = bestBlock(lattices, { ...room, box }, count, 0, isWholeSheet ? budget.portion(0.7) : budget);
    // A strip that one lattice leaves over may hold copies turned another way.
    for (const axis of isWholeSheet && sites.length > 0 ? AXES : []) {
      if (sites.length === count || budget.exhausted) break;
      const fullest = this.runs(stock, axis, budget.portion(axis === 0 ? 0.5 : 1)).at(-1);
      if (fullest && fullest.count > sites.length)
        sites = inOrderAlong(sitesOf(fullest, axis, 0), 0).slice(0, count);
    }
    return {
      placements: this.placements(sites),
      end: sites.length > 0 ? endOf(sites[sites.length - 1], 0) : fromX,
    };
  }

  /** The best strips of every depth across a rectangular sheet. */
  runs(stock: Stock, axis: Axis, budget: Budget): Run[] {
    const { room, lattices, runs } = this.setting(stock, budget);
    runs[axis] ??= bestRuns(lattices, room, axis, this.job.spacing, Math.max(1, this.part.quantity), budget);
    return runs[axis];
  }

  /** The densest first. */
  on(stock: Stock, budget: Budget): readonly Lattice[] {
    return this.setting(stock, budget).lattices;
  }

  placements(sites: readonly Site[]): Placement[] {
    return sites.map((site) => this.motif.placement(site));
  }

  private setting(stock: Stock, budget: Budget): Setting {
    const known = this.settings.get(stock);
    if (known) return known;
    const room = roomOn(this.job, this.motif, stock);
    const setting = {
      room,
      lattices: this.search.latticesFor(room.box, budget.portion(room.hazards ? 0 : 0.4)),
      runs: [],
    };
    this.settings.set(stock, setting);
    return setting;
  }
}
