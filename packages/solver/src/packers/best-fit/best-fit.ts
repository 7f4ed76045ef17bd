// Best fit: go over the sheet from left to right, and give each pocket the part that suits it best. The more kinds of
// part there are to choose from, the tighter it gets. It needs no working shapes, and its time is linear in the copies.
import { type Box, boxLength, boxWidth, growBox, normalizeDegrees, type Point } from '@offcut/geometry';
import { type Job, type Placement, partOf, type Sheet, stockBounds, stockOf } from '@offcut/model';
import type { Wanted } from '../../problem/plan.ts';
import { hazardsOf, qualityNeededBy, stops } from '../../problem/shapes/hazards.ts';
import type { Random } from '../../run/random.ts';
import { Board, SLACK } from './board.ts';
import { Choice } from './choice.ts';
import { Kind } from './kind.ts';
import { type Scale, scaleOf } from './scale.ts';
import { ringsInCells } from './silhouette.ts';

/** How far into a pocket a part may start, as a share of a typical part. */
const DEPTH = 0.72;
/** In steps. */
const COSTS = {
  slide: 0.06,
  contact: 0.35,
  row: 0.004,
  cell: 0.001,
  take: 0.09,
  kind: 60,
  silhouetteRow: 0.3,
};

export interface Effort {
  /** How many kinds are looked at for the next pocket. */
  tries(): number;
  /** Told of each pocket's work, and whether it placed a copy. */
  spend(steps: number, placed: boolean): void;
  /** How much contact a part may gain by luck, so that no two packings are the same. */
  readonly noise?: number;
}

export class BestFit {
  private readonly scale: Scale;
  private readonly rooms: readonly Box[];
  private readonly kinds = new Map<string, Kind>();

  /** A typical part is cut into about `rows` rows. */
  constructor(
    private readonly job: Job,
    rows: number,
    private readonly random: Random,
  ) {
    this.scale = scaleOf(job, rows);
    const { cell } = this.scale;
    this.rooms = job.stock.map(({ id }) => {
      const room = this.roomOf(id);
      return { minX: 0, minY: 0, maxX: boxLength(room) / cell, maxY: boxWidth(room) / cell };
    });
  }

  /** Places for as many of the wanted copies as the sheet takes, none of them reaching past `upTo`. */
  pack(sheet: Sheet, wanted: readonly Wanted[], effort: Effort, upTo = Infinity): Placement[] {
    const room = this.roomOf(sheet.stock);
    const stock = stockOf(this.job, sheet.stock);
    const [length, width] = [Math.min(room.maxX, upTo) - room.minX, boxWidth(room)].map(
      (side) => side / this.scale.cell,
    );
    const zones = stock.kind === 'shape' ? stock.zones : [];
    // Parts that the same zones stop are packed together, the most demanding first.
    const groups = new Map<number, Kind[]>();
    const kinds = wanted.map(({ part }) => this.kindOf(part, effort));
    for (const kind of kinds) kind.left = 0;
    for (const [at, kind] of kinds.entries()) {
      const isListed = kind.left > 0;
      kind.left += wanted[at].count;
      if (isListed || kind.left <= 0) continue;
      if (!kind.silhouettes.some((one) => one.length <= length + SLACK && one.width <= width + SLACK))
        continue;
      const stopping = zones.filter(({ quality }) => stops(quality, qualityNeededBy(kind.part))).length;
      if (!groups.get(stopping)?.push(kind)) groups.set(stopping, [kind]);
    }
    let added: Placement[] = [];
    for (const [, group] of [...groups].sort(([a], [b]) => b - a)) {
      const board = new Board(this.scale, length, width);
      this.load(board, { ...sheet, placements: [...sheet.placements, ...added] }, group[0], effort);
      added = added.concat(this.fill(board, group, room, effort));
    }
    return added;
  }

  private roomOf(stock: string): Box {
    return growBox(stockBounds(stockOf(this.job, stock)), -this.job.margin);
  }

  /** Where the board's origin lies on the sheet. */
  private cornerOf(room: Box): Point {
    return [room.minX, room.minY - this.scale.lift * this.scale.cell];
  }

  private kindOf(id: string, effort: Effort): Kind {
    const known = this.kinds.get(id);
    if (known) return known;
    const kind = new Kind(partOf(this.job, id), this.scale, this.rooms);
    this.kinds.set(id, kind);
    effort.spend(COSTS.kind, false);
    for (const { rows } of kind.silhouettes)
      effort.spend(COSTS.silhouetteRow * (rows + kind.figure.rings[0].length), false);
    return kind;
  }

  /** Takes the sheet's parts, and the hazards that stop this kind. */
  private load(board: Board, sheet: Sheet, kind: Kind, effort: Effort): void {
    const { cell, typical } = this.scale;
    const corner = this.cornerOf(this.roomOf(sheet.stock));
    for (const hazard of hazardsOf(stockOf(this.job, sheet.stock), this.job.margin)) {
      if (stops(hazard.quality, qualityNeededBy(kind.part)))
        board.take(ringsInCells(hazard, cell, corner), hazard.clearance / cell);
    }
    for (const placement of sheet.placements) {
      const [x, y] = [(placement.x - corner[0]) / cell, (placement.y - corner[1]) / cell];
      this.kindOf(placement.part, effort).lay(board, { ...placement, x, y });
    }
    const area = Number.isFinite(board.length) ? board.length * board.width : 0;
    effort.spend(
      board.rows / 4 + COSTS.cell * area + COSTS.take * typical ** 2 * sheet.placements.length,
      false,
    );
  }

  private fill(board: Board, kinds: Kind[], room: Box, effort: Effort): Placement[] {
    const { cell, typical } = this.scale;
    const corner = this.cornerOf(room);
    const depth = Math.max(2, DEPTH * typical);
    const placements: Placement[] = [];
    kinds.sort((a, b) => b.figure.area - a.figure.area);
    for (let pocket = board.nextPocket(); pocket && kinds.length > 0; pocket = board.nextPocket()) {
      const choice = new Choice(board, pocket, depth, kinds, this.random, effort.noise ?? 0);
      const { fit, slides, found } = choice.make(effort.tries());
      const steps = COSTS.row * board.rows + COSTS.slide * slides + COSTS.contact * found;
      effort.spend(1 + steps + (fit ? COSTS.take * typical ** 2 : 0), fit !== undefined);
      if (!fit) {
        board.giveUp(pocket, depth);
        continue;
      }
      const { kind, silhouette } = fit;
      const { rotation, mirrored } = silhouette.orientation;
      const [x, y] = [fit.x + silhouette.origin[0], fit.row + silhouette.origin[1]];
      kind.lay(board, { x, y, rotation, mirrored });
      placements.push({
        part: kind.part.id,
        x: corner[0] + x * cell,
        y: corner[1] + y * cell,
        rotation: normalizeDegrees(rotation),
        mirrored,
      });
      if (--kind.left === 0) kinds.splice(kinds.indexOf(kind), 1);
    }
    return placements;
  }
}
