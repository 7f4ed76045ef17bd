// Straight segments as bare numbers: these run for every node of every edge tree that is visited.

export function squaredToChord(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const along = (x - ax) * dx + (y - ay) * dy;
  const squared = dx * dx + dy * dy;
  const share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
  const offX = x - ax - share * dx;
  const offY = y - ay - share * dy;
  return offX * offX + offY * offY;
}

/** 1 if the point is left of the line from a to b, else -1. A point on it counts as a little right and up. */
export function sideOfChord(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  return Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax) || ay - by || bx - ax);
}

/** What the segment from a to b adds to a point's winding number. */
export function chordWinding(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  if (ay <= y === by <= y) return 0;
  const side = sideOfChord(x, y, ax, ay, bx, by);
  return side > 0 === by > ay ? side : 0;
}
