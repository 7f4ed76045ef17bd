import { type Degrees, degreesApart } from '@offcut/geometry';
import { ANGLE_TOLERANCE, listedAnglesAt } from '../angles.ts';
import type { Bundle, Job } from '../job.ts';
import type { Layout } from '../layout.ts';
import { addCount, byId, partOf, placedCounts } from '../lookup.ts';
import { quote } from '../quote.ts';
import type { Fault } from './fault.ts';

interface Garment {
  readonly copies: Map<string, number>;
  /** The listed angles that all its pieces so far lie at. Undefined while they all turn freely. */
  angles: Degrees[] | undefined;
}

/** Garments by bundle id, then by number. */
type Wardrobe = Map<string, Map<number, Garment>>;

const fault = (message: string): Fault => ({ code: 'bundle', message });

function commonAngles(a: Degrees[] | undefined, b: Degrees[] | undefined): Degrees[] | undefined {
  if (!a || !b) return a ?? b;
  return a.filter((angle) => b.some((other) => degreesApart(angle, other) <= ANGLE_TOLERANCE));
}

function gather(job: Job, layout: Layout): Wardrobe {
  const wardrobe: Wardrobe = new Map();
  for (const { placements, repeat } of layout.sheets) {
    for (const { part, rotation, garment: label } of placements) {
      if (!label) continue;
      const garments = wardrobe.get(label.bundle) ?? new Map<number, Garment>();
      const garment = garments.get(label.number) ?? { copies: new Map(), angles: undefined };
      wardrobe.set(label.bundle, garments.set(label.number, garment));
      addCount(garment.copies, part, repeat);
      garment.angles = commonAngles(garment.angles, listedAnglesAt(partOf(job, part), rotation));
    }
  }
  return wardrobe;
}

function* bundleFaults(
  job: Job,
  bundle: Bundle,
  garments: Map<number, Garment>,
  whole: boolean,
): Generator<Fault> {
  const wanted = new Map<string, number>();
  for (const { part, count } of bundle.pieces) addCount(wanted, part, count);
  const name = (number: number): string => `Garment ${number} of ${quote(bundle.id)}`;
  for (const [number, { copies, angles }] of garments) {
    if (!Number.isInteger(number) || number < 1 || (number > bundle.quantity && !job.fill)) {
      yield fault(`${name(number)} does not exist: the bundle's quantity is ${bundle.quantity}.`);
    }
    for (const part of new Set([...wanted.keys(), ...copies.keys()])) {
      const [has, takes] = [copies.get(part) ?? 0, wanted.get(part) ?? 0];
      if (has > takes || (whole && has < takes)) {
        yield fault(`${name(number)} has ${has} of ${quote(part)}, but takes ${takes}.`);
      }
    }
    if (bundle.sameDirection && angles?.length === 0) {
      yield fault(`${name(number)} has pieces that lie in different directions.`);
    }
  }
  for (let number = 1; whole && number <= Math.max(bundle.quantity, garments.size); number++) {
    if (!garments.has(number)) yield fault(`${name(number)} has no pieces labelled.`);
  }
}

/** Copies that no one-way garment accounts for must be within what the job has to spare. */
function* missingLabels(job: Job, layout: Layout, wardrobe: Wardrobe): Generator<Fault> {
  const taken = new Map<string, number>();
  const labelled = new Map<string, number>();
  for (const { id, pieces, quantity, sameDirection } of job.bundles ?? []) {
    if (!sameDirection) continue;
    for (const { part, count } of pieces) addCount(taken, part, count * quantity);
    for (const { copies } of wardrobe.get(id)?.values() ?? []) {
      for (const [part, count] of copies) addCount(labelled, part, count);
    }
  }
  const placed = placedCounts(layout.sheets);
  for (const [part, needed] of taken) {
    const { quantity } = partOf(job, part);
    const missing =
      Math.min(placed.get(part) ?? 0, quantity) - (quantity - needed) - (labelled.get(part) ?? 0);
    if (missing > 0) yield fault(`Part ${quote(part)} lacks a garment label on ${missing} of its copies.`);
  }
}

export function* garmentFaults(job: Job, layout: Layout): Generator<Fault> {
  const wardrobe = gather(job, layout);
  const bundles = byId(job.bundles ?? []);
  const short = new Set(layout.unplaced.filter(({ quantity }) => quantity > 0).map(({ part }) => part));
  for (const [id, garments] of wardrobe) {
    const bundle = bundles.get(id);
    if (!bundle)
      yield fault(`A placement is labelled with the bundle ${quote(id)}, which is not in the job.`);
    else yield* bundleFaults(job, bundle, garments, !bundle.pieces.some(({ part }) => short.has(part)));
  }
  if (job.bundles) yield* missingLabels(job, layout, wardrobe);
}
