import type { Json } from '@offcut/db';
import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import type { OldPart } from '../parts/old-parts.ts';
import { operationsOf } from '../parts/operations.ts';
import type { Step } from '../parts/plan-parts.ts';
import type { PartWrite } from '../parts/write-parts.ts';
import type { Change, Revision } from './stored-drawing.ts';

/** Of a revision's parts, so many keep their shapes for a picture. */
const MOST_PICTURED = 100;

type Shape = Json<'Part.shape'>;
type Shapes = ReadonlyMap<string, Shape>;

export interface Plan {
  readonly steps: readonly Step[];
  readonly gone: readonly OldPart[];
}

interface Circumstances {
  readonly shapes: Shapes;
  idOf(step: Step): string;
  readonly notes: Revision['warnings'];
  readonly earlier: Revision | null;
  /** For a list: what it has changed of other files' parts. */
  readonly recounts: readonly Change[];
  /** Nothing was uploaded. */
  readonly isReread: boolean;
}

export const isQuestion = ({ couldBe, handShape }: Change): boolean => Boolean(couldBe ?? handShape);

const isNoticeable = ({ old, couldBe, part, write }: Step): boolean =>
  Boolean(couldBe) ||
  (!write.removed &&
    (!old ||
      old.removed ||
      old.quantity !== write.quantity ||
      old.origin.traits.digest !== part.traits.digest));

/** The rows whose shapes `revisionOf` needs, from before they are overwritten. */
export function rowsToShow({ steps, gone }: Plan): string[] {
  const olds = steps.filter(isNoticeable).flatMap(({ old }) => old ?? []);
  return [...[...gone, ...olds].slice(0, MOST_PICTURED), ...olds.filter(({ reshaped }) => reshaped)].map(
    ({ id }) => id,
  );
}

function stateOf(quantity: number, size: { length: number; width: number }, shape?: Shape): Change['before'] {
  if (!shape) return { quantity, length: size.length, width: size.width };
  const box = ringBounds(shape.outline);
  return {
    quantity,
    length: boxLength(box),
    width: boxWidth(box),
    shape: { outline: shape.outline, holes: shape.holes },
    operations: operationsOf([shape]),
  };
}

function changesOf({ steps, gone }: Plan, shapes: Shapes, idOf: (step: Step) => string): Change[] {
  const before = ({ id, quantity, origin }: OldPart): Change['before'] =>
    stateOf(quantity, origin.traits, shapes.get(id));
  const offered = new Set(steps.flatMap(({ couldBe = [] }) => couldBe));
  const given = steps
    .filter((step) => isNoticeable(step) || (step.old && offered.has(step.old)))
    .map((step, at): Change => {
      const { old, couldBe, part, write } = step;
      const earlier = old && (!old.removed || offered.has(old)) ? before(old) : undefined;
      return {
        ...{ partId: idOf(step), name: write.name, before: earlier },
        after: stateOf(write.quantity, part.traits, at < MOST_PICTURED ? part : undefined),
        couldBe: couldBe?.map(({ id }) => id),
        handShape: old?.reshaped && write.shape ? before(old)?.shape : undefined,
      };
    });
  const missed = gone.filter((old) => !old.removed || offered.has(old));
  return [...given, ...missed.map((old) => ({ partId: old.id, name: old.name, before: before(old) }))];
}

/** The quantities that a list has changed. With `onlyTyped`, those that someone had entered. */
export function recountsOf(
  olds: readonly OldPart[],
  writes: readonly PartWrite[],
  onlyTyped: boolean,
): Change[] {
  const byId = new Map(writes.map((write) => [write.id, write]));
  return olds.flatMap(({ id, name, quantity, origin, removed }) => {
    const write = byId.get(id);
    if (write?.quantity === undefined || write.removed || (write.quantity === quantity && !removed))
      return [];
    if (onlyTyped && quantity === origin.given.quantity && !removed) return [];
    const before = removed ? undefined : stateOf(quantity, origin.traits);
    return { partId: id, name: write.name ?? name, before, after: stateOf(write.quantity, origin.traits) };
  });
}

/** What a reading has changed, on top of the `earlier` record. */
export function revisionOf(
  plan: Plan,
  { shapes, idOf, notes, earlier, recounts, isReread }: Circumstances,
): Revision | null {
  const changes = new Map((earlier?.changes ?? []).map((change) => [change.partId, change]));
  for (const change of [...changesOf(plan, shapes, idOf), ...recounts]) {
    const { before, couldBe, handShape } = changes.get(change.partId) ?? change;
    changes.set(change.partId, {
      ...change,
      before,
      couldBe: change.after && (change.couldBe ?? couldBe),
      handShape: change.after && (change.handShape ?? handShape),
    });
  }
  const left = [...changes.values()].filter(({ before, after }) => before ?? after);
  const record = { at: new Date().toISOString(), changes: left, warnings: notes };
  // Other settings are on record only for the sake of their questions.
  if (isReread && (!earlier || earlier.isReread))
    return left.some(isQuestion) ? { ...record, isReread } : null;
  return left.length + notes.length > 0 ? record : null;
}
