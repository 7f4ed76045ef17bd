import { bulgeOf, type Ring, type Vertex } from '@offcut/geometry';

/** True if a corner adds nothing: the next one repeats it, or the ring runs straight back from it. */
function isIdle(before: Vertex, at: Vertex, after: Vertex): boolean {
  const outX = after[0] - at[0];
  const outY = after[1] - at[1];
  if (outX === 0 && outY === 0) return true;
  if (bulgeOf(before) !== 0 || bulgeOf(at) !== 0) return false;
  const inX = at[0] - before[0];
  const inY = at[1] - before[1];
  return inX * outY === inY * outX && inX * outX + inY * outY < 0;
}

/**
 * The ring without repeated points and spikes of no width. Of equal points in a row the last is kept, since
 * it carries the bulge of the edge that leaves.
 */
export function tidyRing(ring: Ring): Ring {
  const kept: Vertex[] = [];
  const lastIsIdle = (next: Vertex, from: number): boolean =>
    isIdle(kept[Math.max(from, kept.length - 2)], kept[kept.length - 1], next);
  for (const corner of ring) {
    while (kept.length > 0 && lastIsIdle(corner, 0)) kept.pop();
    kept.push(corner);
  }
  // The two corners at the seam have only now got their neighbours.
  let first = 0;
  while (kept.length - first > 1) {
    if (lastIsIdle(kept[first], first)) kept.pop();
    else if (isIdle(kept[kept.length - 1], kept[first], kept[first + 1])) first++;
    else break;
  }
  return kept.slice(first);
}
