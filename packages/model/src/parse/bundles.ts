import { type Degrees, degreesApart, type Pose, poseShape } from '@offcut/geometry';
import { ANGLE_TOLERANCE } from '../angles.ts';
import type { Bundle, Job, Part } from '../job.ts';
import { addCount, byId } from '../lookup.ts';
import { quote } from '../quote.ts';
import { poseSource } from '../source-pose.ts';
import { FieldError } from './field-error.ts';
import type { BundleEntry, JobEntry, PartEntry } from './job-schema.ts';
import { referent } from './references.ts';

/** Turns y into -y, which leaves the grain, along x, pointing as it did. */
const ABOUT_THE_GRAIN: Pose = { x: 0, y: 0, rotation: 180, mirrored: true };

const twinId = (id: string): string => `${id} (mirrored)`;

function twinOf(part: Part, quantity: number): Part {
  return {
    ...part,
    id: twinId(part.id),
    quantity,
    ...poseShape(part, ABOUT_THE_GRAIN),
    ...(part.source && { source: poseSource(part.source, ABOUT_THE_GRAIN) }),
  };
}

function shareAnAngle(parts: readonly PartEntry[]): boolean {
  const lists = parts.flatMap(({ rotations }) => (rotations === 'free' ? [] : [rotations]));
  const inAll = (angle: Degrees): boolean =>
    lists.every((list) => list.some((other) => degreesApart(angle, other) <= ANGLE_TOLERANCE));
  return lists.length === 0 || lists[0].some(inAll);
}

function unpair(bundle: BundleEntry, field: string, parts: ReadonlyMap<string, PartEntry>): Bundle {
  const counts = new Map<string, number>();
  bundle.pieces.forEach(({ part, count, paired }, index) => {
    const pieceField = `${field}.pieces[${index}]`;
    referent(parts, part, `${pieceField}.part`, 'parts');
    addCount(counts, part, count);
    if (!paired) return;
    if (parts.has(twinId(part))) {
      const problem = `is paired, which adds the part ${quote(twinId(part))}, but the job has that id already.`;
      throw new FieldError(pieceField, `${problem} Rename that part, or list it as a piece of its own.`);
    }
    addCount(counts, twinId(part), count);
  });
  if (bundle.sameDirection && !shareAnAngle(bundle.pieces.flatMap(({ part }) => parts.get(part) ?? []))) {
    const problem = 'is true, but no angle is in the rotations of all its pieces. Give them one in common.';
    throw new FieldError(`${field}.sameDirection`, problem);
  }
  return { ...bundle, pieces: [...counts].map(([part, count]) => ({ part, count })) };
}

function withQuantity({ id, quantity: given, ...rest }: PartEntry, field: string, taken: number): Part {
  const quantity = given ?? taken;
  if (quantity === 0) throw new FieldError(field, 'is missing. Say how many copies to cut.');
  if (quantity < taken) {
    throw new FieldError(field, `is ${quantity}, but bundles take ${taken}. Raise it, or leave it out.`);
  }
  return { id, quantity, ...rest };
}

/** Gives every part its quantity, and every paired piece a mirrored part of its own. */
export function expandBundles(job: JobEntry): Pick<Job, 'parts' | 'bundles'> {
  const entries = byId(job.parts);
  const bundles = job.bundles?.map((bundle, index) => unpair(bundle, `bundles[${index}]`, entries));
  const taken = new Map<string, number>();
  for (const { pieces, quantity } of bundles ?? []) {
    for (const { part, count } of pieces) addCount(taken, part, count * quantity);
  }
  const parts = job.parts.flatMap((entry, index) => {
    const part = withQuantity(entry, `parts[${index}].quantity`, taken.get(entry.id) ?? 0);
    const twins = entries.has(twinId(part.id)) ? undefined : taken.get(twinId(part.id));
    return twins ? [part, twinOf(part, twins)] : [part];
  });
  return { parts, ...(bundles && { bundles }) };
}
