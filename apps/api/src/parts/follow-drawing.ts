import type { OldPart } from './old-parts.ts';
import type { PartNames } from './part-names.ts';
import { keepsShape, putAway, type Request, type Step } from './plan-parts.ts';
import type { PartWrite } from './write-parts.ts';

/** Gives the lines that were ordered again by hand the shapes that their drawing's own lines have got. */
export function followDrawing(
  repeats: readonly OldPart[],
  steps: readonly Step[],
  request: Request,
  taken: PartNames,
): PartWrite[] {
  if (repeats.length === 0) return [];
  const keyOf = ({ id, traits }: Pick<OldPart['origin'], 'id' | 'traits'>): string =>
    `${traits.digest} ${id}`;
  const successors = new Map([
    ...steps.map(({ part }) => [part.traits.digest, part] as const),
    ...steps.flatMap(({ old, part }) => (old ? [[keyOf(old.origin), part] as const] : [])),
  ]);
  // Where a list has replaced all the lines, no earlier one leads to the drawing's only part.
  const only = steps.every(({ old, part }) => !old && part === steps[0].part) ? steps[0]?.part : undefined;
  return repeats.flatMap((old) => {
    const { away, ...origin } = old.origin;
    const part = successors.get(keyOf(origin)) ?? successors.get(origin.traits.digest) ?? only;
    if (!part) {
      if (!old.removed) taken.release(old);
      return away ? [] : putAway(old);
    }
    const { id, traits, outline, holes, source } = part;
    const isBack = away?.wasRemoved === false;
    return {
      id: old.id,
      origin: { ...origin, id, traits, content: request.content },
      ...(isBack && { removed: false, name: taken.claim(old) }),
      ...(!keepsShape(old, part, request) && { shape: { outline, holes, source }, reshaped: false }),
    };
  });
}
