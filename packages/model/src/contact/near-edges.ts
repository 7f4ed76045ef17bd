import { squaredToChord } from './chord.ts';
import { halfway } from './edge-tree.ts';
import type { Solid } from './solid.ts';

/**
 * Shows `look` every pair of edges that may be within `reach` of each other, until it finds something.
 * Within one solid, each pair comes once, the lower index first.
 */
export function searchNearEdges<Found>(
  a: Solid,
  b: Solid,
  reach: number,
  look: (edgeOfA: number, edgeOfB: number) => Found | undefined,
): Found | undefined {
  function search(firstA: number, lastA: number, firstB: number, lastB: number): Found | undefined {
    if (a === b && firstA >= lastB - 1) return undefined;
    const px = a.x(firstA);
    const py = a.y(firstA);
    const qx = a.x(lastA);
    const qy = a.y(lastA);
    const rx = b.x(firstB);
    const ry = b.y(firstB);
    const sx = b.x(lastB);
    const sy = b.y(lastB);
    const spreadA = a.tree.spread(firstA, lastA);
    const spreadB = b.tree.spread(firstB, lastB);
    const limit = (spreadA + spreadB + reach) ** 2;
    const near =
      squaredToChord(px, py, rx, ry, sx, sy) <= limit ||
      squaredToChord(qx, qy, rx, ry, sx, sy) <= limit ||
      squaredToChord(rx, ry, px, py, qx, qy) <= limit ||
      squaredToChord(sx, sy, px, py, qx, qy) <= limit ||
      (straddles(px, py, qx, qy, rx, ry, sx, sy) && straddles(rx, ry, sx, sy, px, py, qx, qy));
    if (!near) return undefined;

    const wholeA = lastA - firstA === 1;
    const wholeB = lastB - firstB === 1;
    if (wholeA && wholeB) return look(firstA, firstB);
    if (wholeB || (!wholeA && spreadA > spreadB)) {
      const middle = halfway(firstA, lastA);
      return search(firstA, middle, firstB, lastB) ?? search(middle, lastA, firstB, lastB);
    }
    const middle = halfway(firstB, lastB);
    return search(firstA, lastA, firstB, middle) ?? search(firstA, lastA, middle, lastB);
  }
  return search(0, a.tree.size, 0, b.tree.size);
}

/** True if r and s lie on either side of the line through p and q. */
function straddles(
  px: number,
  py: number,
  qx: number,
  qy: number,
  rx: number,
  ry: number,
  sx: number,
  sy: number,
): boolean {
  return (qx - px) * (ry - py) > (qy - py) * (rx - px) !== (qx - px) * (sy - py) > (qy - py) * (sx - px);
}
