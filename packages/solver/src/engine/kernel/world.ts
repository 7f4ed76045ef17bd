// Sheets loaded into the kernel, side by side along x, and read back as placements.
import { type Box, boxLength, degreesApart, normalizeDegrees, poser } from '@offcut/geometry';
import { posedBounds, usedLength } from '@offcut/model';
import type { Plan, Planned, PlannedSheet } from '../../problem/plan.ts';
import { allows } from '../../problem/shapes/allowed-orientations.ts';
import type { Catalog } from '../../problem/shapes/catalog.ts';
import type { CollisionShape } from '../../problem/shapes/collision-shape.ts';
import type { Random } from '../../run/random.ts';
import type { Tuning } from '../tuning.ts';
import type { Address, Kernel } from './kernel.ts';
import type { Workbench } from './workbench.ts';

/** The layout of one pose in the kernel's table. */
export const POSE = { x: 0, y: 1, angle: 2, orientation: 3, bin: 4, size: 5 } as const;

/** What loading a body and reading it back costs. */
const STEPS_PER_BODY = 20;

/** What a search works with. */
export interface Context {
  readonly catalog: Catalog;
  readonly tuning: Tuning;
  readonly workbench: Workbench;
  readonly random: Random;
  /** Told of the work done, in steps. */
  spend(steps: number): void;
}

interface Bin {
  readonly sheet: PlannedSheet;
  /** Added to the sheet's own x to give the world's. */
  readonly shift: number;
  /** In the world's coordinates. */
  readonly room: Box;
}

export class World {
  readonly kernel: Kernel;
  /** The id of each movable part: those on the sheets in order, then the waiting ones. */
  readonly parts: readonly string[];
  readonly shapes: readonly CollisionShape[];
  readonly bins: readonly Bin[];
  readonly lastBin: number;
  /** The size of a typical part, which distances in the search are shares of. */
  readonly unit: number;
  /** The end wall cannot come nearer than this: the last sheet's start, or its last pinned part. */
  readonly leastEnd: number;
  /** Where the end wall stood when the riders lay as the sheet has them. */
  private readonly firstEnd: number;
  private readonly riders: { body: number; pose: Float64Array }[] = [];
  private endWall: number;
  private table = new Float64Array(0);

  constructor(
    readonly context: Context,
    sheets: Plan,
    waiting: readonly string[] = [],
  ) {
    const { catalog, workbench, random } = context;
    const placed = sheets.flatMap((sheet, bin) => sheet.placements.map((placement) => ({ bin, placement })));
    const movable = placed.filter(({ placement }) => !placement.pinned);
    const riding = placed.filter(({ placement }) => placement.rides);
    const pinned = [...placed.filter(({ placement }) => placement.pinned && !placement.rides), ...riding];
    const flaws = sheets.flatMap((sheet, bin) =>
      catalog.obstacles(sheet.stock).map((shape) => ({ bin, shape })),
    );
    this.parts = [...movable.map(({ placement }) => placement.part), ...waiting];
    this.shapes = [
      ...[...this.parts, ...pinned.map(({ placement }) => placement.part)].map(catalog.shape),
      ...flaws.map(({ shape }) => shape),
    ];
    this.unit = this.parts.reduce((sum, _, part) => sum + this.shapes[part].size, 0) / this.parts.length || 1;
    this.bins = this.layOut(sheets, waiting);
    this.lastBin = sheets.length - 1;
    this.endWall = this.bins[this.lastBin].room.maxX;
    this.firstEnd = this.endWall;
    this.kernel = workbench.kernel;
    this.open(workbench.prepare(this.shapes));
    this.kernel.seedRandom(random.seed());
    context.spend(STEPS_PER_BODY * this.shapes.length);

    for (const [part, { bin, placement }] of movable.entries()) this.put(part, bin, placement);
    let body = this.parts.length;
    this.leastEnd = this.bins[this.lastBin].room.minX;
    for (const { bin, placement } of pinned) {
      const pose = this.put(body, bin, placement);
      if (placement.rides) this.riders.push({ body, pose });
      else this.leastEnd = Math.max(this.leastEnd, this.kernel.rightEdge(body));
      body++;
    }
    if (riding.length > 0) {
      this.kernel.setRiders(body - riding.length);
      // No test is made between riders and pinned parts, so they must not come within reach of each other.
      const { job, part } = catalog;
      const nearest = Math.min(
        ...riding.map(({ placement }) => posedBounds(part(placement.part).outline, placement).minX),
      );
      const gap = nearest + this.bins[0].shift - job.spacing - this.leastEnd;
      this.leastEnd = this.endWall - Math.max(0, gap);
    }
    for (const { bin, shape } of flaws) {
      this.kernel.place(body++, bin, 0, 0, shape.center[0] + this.bins[bin].shift, shape.center[1]);
    }
  }

  private layOut(sheets: Plan, waiting: readonly string[]): Bin[] {
    const { catalog } = this.context;
    const gap = 2 * catalog.job.spacing + this.unit;
    const lengthOf = (part: string): number => 4.1 * catalog.shape(part).radius;
    let start = 0;
    return sheets.map((sheet, index) => {
      const room = catalog.room(sheet.stock);
      // The frame of obstacles round shaped stock reaches past its box.
      const border =
        catalog.obstacles(sheet.stock).length > 0 ? (boxLength(room) + room.maxY - room.minY) / 8 : 0;
      let { maxX } = room;
      const inside = sheet.placements.filter(({ rides }) => !rides);
      if (
        catalog.stock(sheet.stock).kind === 'roll' &&
        (index < sheets.length - 1 || inside.length < sheet.placements.length)
      ) {
        // A marker is paid for by its length, so one that only helps another may not grow, and nor may a window.
        maxX = usedLength(catalog.job, { placements: inside }) - catalog.job.margin;
      } else if (maxX === Infinity) {
        // An endless roll gets more length than its parts would take in single file.
        maxX = waiting.reduce(
          (sum, part) => sum + lengthOf(part),
          usedLength(catalog.job, sheet) + this.unit,
        );
      }
      const shift = start + border - room.minX;
      start = maxX + shift + border + gap + 4 * catalog.job.margin;
      return { sheet, shift, room: { ...room, minX: room.minX + shift, maxX: maxX + shift } };
    });
  }

  private open(kinds: readonly Address[]): void {
    const { kernel, bins, parts } = this;
    kernel.createWorld(
      parts.length,
      kinds.length - parts.length,
      bins.length,
      this.context.catalog.tolerance,
    );
    for (const [body, kind] of kinds.entries()) kernel.createBody(body, kind);
    for (const [bin, { room }] of bins.entries())
      kernel.setBin(bin, room.minX, room.minY, room.maxX, room.maxY);
    const minY = Math.min(...bins.map(({ room }) => room.minY));
    const maxY = Math.max(...bins.map(({ room }) => room.maxY));
    kernel.openWorld(0, minY, this.endWall, maxY, this.context.catalog.job.spacing);
  }

  private centerOf(placement: Planned): readonly [number, number] {
    return poser(placement)(this.context.catalog.shape(placement.part).center);
  }

  /** Returns the pose. */
  put(body: number, bin: number, placement: Planned): Float64Array {
    const { orientations } = this.shapes[body];
    const beyond = orientations.map(({ mirrored, rotation: angle, tilt }) =>
      mirrored === placement.mirrored
        ? degreesApart(angle, placement.rotation) - Math.min(tilt, 360)
        : Infinity,
    );
    const orientation = beyond.indexOf(Math.min(...beyond));
    const { rotation: angle, tilt } = orientations[orientation];
    // The search uses only some of a long list of angles, but a part that lies at another stays as it is.
    const part = this.context.catalog.part(placement.part);
    const leeway =
      beyond[orientation] > 1e-6 && allows(part, placement.rotation, placement.mirrored) ? 180 : tilt;
    const turned = Math.max(
      -leeway,
      Math.min(leeway, normalizeDegrees(placement.rotation - angle + 180) - 180),
    );
    const [x, y] = this.centerOf(placement);
    const pose = Float64Array.of(x + this.bins[bin].shift, y, angle + turned, orientation, bin);
    this.placeAt(body, pose);
    return pose;
  }

  /** The kernel's own table of the movable parts' poses. */
  get poses(): Float64Array {
    if (this.table.length === 0) {
      // Also true after the kernel's memory has grown, which empties every view of it.
      this.table = new Float64Array(
        this.kernel.memory.buffer,
        this.kernel.poses.value,
        POSE.size * this.parts.length,
      );
    }
    return this.table;
  }

  binOf(part: number): number {
    return this.poses[part * POSE.size + POSE.bin];
  }

  poseOf(part: number): Float64Array {
    return this.poses.slice(part * POSE.size, (part + 1) * POSE.size);
  }

  /** `at` is where the pose begins in the array. */
  placeAt(body: number, poses: Float64Array, at = 0, shift = 0): void {
    const [x, y] = [poses[at + POSE.x] + shift, poses[at + POSE.y]];
    this.kernel.place(body, poses[at + POSE.bin], poses[at + POSE.orientation], poses[at + POSE.angle], x, y);
  }

  /** Goes back to a copy of `poses`. */
  restore(saved: Float64Array): void {
    for (let part = 0; part * POSE.size < saved.length; part++) this.placeAt(part, saved, part * POSE.size);
  }

  moveTo(part: number, bin: number, x: number, y: number): void {
    const at = part * POSE.size;
    this.kernel.place(part, bin, this.poses[at + POSE.orientation], this.poses[at + POSE.angle], x, y);
  }

  /** The x of the last bin's right-hand wall. */
  get end(): number {
    return this.endWall;
  }

  set end(x: number) {
    const { room } = this.bins[this.lastBin];
    this.endWall = x;
    this.kernel.setBin(this.lastBin, room.minX, room.minY, x, room.maxY);
    for (const { body, pose } of this.riders) this.placeAt(body, pose, 0, x - this.firstEnd);
  }

  /** How far right the parts in the last bin reach. */
  reach(): number {
    if (this.riders.length > 0) return this.endWall < this.leastEnd ? Infinity : this.endWall;
    let reach = this.leastEnd;
    for (let part = 0; part < this.parts.length; part++) {
      if (this.binOf(part) === this.lastBin) reach = Math.max(reach, this.kernel.rightEdge(part));
    }
    return reach;
  }

  /** Charges the kernel's work to the budget. */
  charge(): void {
    this.context.spend(this.kernel.takeSteps());
  }

  /** The parts that the last survey or pass found colliding. */
  colliding(): number[] {
    const { memory, colliding, collidingCount } = this.kernel;
    return [...new Int32Array(memory.buffer, colliding.value, collidingCount.value)];
  }

  /** Takes a part off its sheet. */
  lift(part: number): void {
    this.moveTo(part, -1, 0, 0);
  }

  placementOf(part: number): Planned {
    const [x, y, angle, orientation, bin] = this.poses.subarray(part * POSE.size, (part + 1) * POSE.size);
    const { center, orientations } = this.shapes[part];
    const turn = { rotation: normalizeDegrees(angle), mirrored: orientations[orientation].mirrored };
    const [centerX, centerY] = poser({ x: 0, y: 0, ...turn })(center);
    return { part: this.parts[part], x: x - this.bins[bin].shift - centerX, y: y - centerY, ...turn };
  }

  plan(): PlannedSheet[] {
    const ridden = (at: Planned): Planned =>
      at.rides ? { ...at, x: at.x + this.endWall - this.firstEnd } : at;
    const placements = this.bins.map(({ sheet }) =>
      sheet.placements.filter(({ pinned }) => pinned).map(ridden),
    );
    for (const part of this.parts.keys()) placements[this.binOf(part)]?.push(this.placementOf(part));
    return this.bins.map(({ sheet }, bin) => ({ ...sheet, placements: placements[bin] }));
  }
}
