import { boxLength, boxWidth, type Ring, ringBounds, ringPerimeter, signedArea } from '@offcut/geometry';
import { groupBy } from 'es-toolkit/array/groupBy';

/** How a part is known again in a new reading of its file. */
export interface Identity {
  /** Which of the parts list's rows for this drawing. */
  readonly row: number;
  readonly id: string;
  readonly likeness: string;
}

/** The same for an outline in any unit. */
export function likenessOf(outline: Ring): string {
  const box = ringBounds(outline);
  const roundness = Math.abs(signedArea(outline)) / ringPerimeter(outline) ** 2;
  return [roundness, boxLength(box) / boxWidth(box)].map((ratio) => ratio.toPrecision(3)).join();
}

/**
 * For each new part the old one that it continues. Ids are numbers in the drawing's order, and shift when a contour
 * is mended or a layer left out, so the shape counts for more.
 */
export function matchParts<Old extends { readonly origin: Identity }>(
  fresh: readonly Identity[],
  old: readonly Old[],
): (Old | undefined)[] {
  const matches: (Old | undefined)[] = fresh.map(() => undefined);
  const free = new Set(old);
  const keys: ((identity: Identity) => string)[] = [
    ({ row, id, likeness }) => `${row} ${likeness} ${id}`,
    ({ row, likeness }) => `${row} ${likeness}`,
    ({ row, id }) => `${row} ${id}`,
  ];
  for (const keyOf of keys) {
    const waiting = groupBy([...free], ({ origin }) => keyOf(origin));
    fresh.forEach((identity, index) => {
      const match = matches[index] ?? waiting[keyOf(identity)]?.shift();
      matches[index] = match;
      if (match) free.delete(match);
    });
  }
  return matches;
}
