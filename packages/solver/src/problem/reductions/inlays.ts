// A part that takes up most of another's hole is set in its middle beforehand, and the two are nested as one.
// This is checked on the true arcs, so it holds with no slack at all, which no working polygon could find.

import {
  type Box,
  boxLength,
  boxWidth,
  type Degrees,
  degreesApart,
  IDENTITY_POSE,
  normalizeDegrees,
  type Pose,
  poseRing,
  type Ring,
  ringBounds,
  signedArea,
} from '@offcut/geometry';
import { composePoses } from '@offcut/geometry/matrix';
import {
  buildLayout,
  type Job,
  jobTolerance,
  memoize,
  type Part,
  type Placement,
  posedBounds,
  type Sheet,
  verifyLayout,
} from '@offcut/model';
import { outlineArea } from '../shapes/outline-area.ts';
import { freshId, type Reduction, unreduced } from './reduction.ts';

/** The least share of a hole's area that counts as most of it. */
const SNUG = 0.6;
/** Bounds the work on jobs with very many holes and parts. */
const MOST_TRIALS = 300;
const MOST_KINDS = 300;

interface Inlay {
  readonly host: string;
  readonly guest: string;
  /** The guest's pose in the host's space. */
  readonly pose: Pose;
}

const areaOf = (ring: Ring): number => Math.abs(signedArea(ring));

const inOrder = memoize((angles: readonly Degrees[]) => angles.map(normalizeDegrees).sort((a, b) => a - b));

/** How far the nearest of the listed angles is from this one. */
function offBy(listed: readonly Degrees[], angle: Degrees): Degrees {
  const [sorted, wanted] = [inOrder(listed), normalizeDegrees(angle)];
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = sorted[middle] < wanted ? [middle + 1, high] : [low, middle];
  }
  const neighbours = [low + sorted.length - 1, low].map((at) => sorted[at % sorted.length]);
  return Math.min(...neighbours.map((other) => degreesApart(other, wanted)));
}

/** True if the guest, turned by `turn` within the host, may lie in every way that the host may. */
function follows(guest: Part, host: Part, turn: Degrees): boolean {
  const { rotations } = guest;
  if (host.mirror && !guest.mirror) return false;
  if (rotations === 'free') return true;
  if (host.rotations === 'free') return false;
  const allowed = (angle: Degrees): boolean => offBy(rotations, angle) + host.tilt <= guest.tilt + 1e-9;
  return host.rotations.every((angle) => allowed(angle + turn) && (!host.mirror || allowed(angle - turn)));
}

function centered(guest: Part, hole: Box, rotation: Degrees, clearance: number): Pose | undefined {
  const box = posedBounds(guest.outline, { ...IDENTITY_POSE, rotation });
  if (Math.min(boxLength(hole) - boxLength(box), boxWidth(hole) - boxWidth(box)) < clearance)
    return undefined;
  const x = (hole.minX + hole.maxX - box.minX - box.maxX) / 2;
  return { x, y: (hole.minY + hole.maxY - box.minY - box.maxY) / 2, rotation, mirrored: false };
}

/** Asks the verifier, on the job's own stock so that its tolerance applies. Where the pair lies does not matter. */
function isClear(job: Job, host: Part, guest: Part, pose: Pose): boolean {
  const trial = { ...job, parts: [host, guest] };
  const placements = [
    { part: host.id, ...IDENTITY_POSE },
    { part: guest.id, ...pose },
  ];
  const { faults } = verifyLayout(
    trial,
    buildLayout(trial, [{ stock: job.stock[0].id, repeat: 1, placements }]),
  );
  return !faults.some(({ code }) => code === 'overlap' || code === 'spacing');
}

function areAlike(a: Part, b: Part): boolean {
  return !a.filler && !b.filler && (a.priority ?? 0) === (b.priority ?? 0) && a.minQuality === b.minQuality;
}

/** The ways to set a guest in one of the host's holes that are worth verifying, the largest guest first. */
function* trials(job: Job, host: Part, guests: readonly [Part, number][]): Generator<[Ring, Part, Pose]> {
  const clearance = 2 * job.spacing - jobTolerance(job);
  for (const hole of host.holes) {
    const [room, box] = [areaOf(hole), ringBounds(hole)];
    for (const [guest, area] of guests) {
      if (area < SNUG * room) break;
      if (area > room * (1 + 1e-6) || guest.id === host.id || !areAlike(host, guest)) continue;
      for (const turn of [0, 90, 180, 270].filter((angle) => follows(guest, host, angle))) {
        const pose = centered(guest, box, turn, clearance);
        if (pose) yield [hole, guest, pose];
      }
    }
  }
}

function unfold(placement: Placement, inlays: ReadonlyMap<string, Inlay>): Placement[] {
  const inlay = inlays.get(placement.part);
  if (!inlay) return [placement];
  return [
    ...unfold({ ...placement, part: inlay.host }, inlays),
    { part: inlay.guest, ...composePoses(placement, inlay.pose) },
  ];
}

export function withInlays(job: Job, start?: readonly Sheet[]): Reduction {
  if (start || job.pinned?.length || job.fill || job.parts.length > MOST_KINDS) return unreduced(job, start);
  const guests = job.parts
    .map((part): [Part, number] => [part, outlineArea(part)])
    .sort((a, b) => b[1] - a[1]);
  const parts = guests.map(([part]) => part);
  const left = new Map(parts.map((part) => [part.id, part.quantity]));
  const leftOf = ({ id }: Part): number => left.get(id) ?? 0;
  const inlays = new Map<string, Inlay>();
  let verified = 0;
  // Each new pair is looked at next, as a host for its other holes and for its guest's.
  for (let index = 0; index < parts.length; index++) {
    const host = parts[index];
    for (const [hole, guest, pose] of trials(job, host, guests)) {
      const quantity = Math.min(leftOf(host), leftOf(guest));
      if (quantity === 0 || verified++ >= MOST_TRIALS || !isClear(job, host, guest, pose)) continue;
      const id = freshId(`${host.id} with ${guest.id}`, left);
      const holes = [
        ...host.holes.filter((ring) => ring !== hole),
        ...guest.holes.map((ring) => poseRing(ring, pose)),
      ];
      left
        .set(host.id, leftOf(host) - quantity)
        .set(guest.id, leftOf(guest) - quantity)
        .set(id, quantity);
      parts.splice(index + 1, 0, { ...host, id, holes });
      inlays.set(id, { host: host.id, guest: guest.id, pose });
    }
  }
  if (inlays.size === 0) return unreduced(job);
  return {
    job: {
      ...job,
      parts: parts.map((part) => ({ ...part, quantity: leftOf(part) })).filter((part) => part.quantity > 0),
    },
    restore: (sheets) =>
      sheets.map((sheet) => ({ ...sheet, placements: sheet.placements.flatMap((at) => unfold(at, inlays)) })),
  };
}
