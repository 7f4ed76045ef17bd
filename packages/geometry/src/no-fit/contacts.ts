import { distance, turn } from '../polygon.ts';
import type { Point, Polygon } from '../types.ts';
import type { Segment } from './segment.ts';
import type { Sums } from './sums.ts';

/**
 * A straight run of positions at which two shapes touch without overlapping. They overlap on its left.
 * An exact fit is a contact whose ends are one point. A slide with no play is two opposite contacts.
 */
export interface Contact {
  readonly from: Point;
  readonly to: Point;
}

/** The stretches of an edge that no record covers. Reorders `covers`, since neighbouring edges share them. */
function uncovered(from: Point, to: Point, covers: Sums[], segment: Segment): Contact[] {
  const length = distance(from, to);
  if (length <= segment.tolerance) return [];
  const [x, y] = from;
  const [dx, dy] = [(to[0] - x) / length, (to[1] - y) / length];
  segment.resetAlong(x, y, dx, dy, 0, length);
  for (let index = 0; index < covers.length; index++) {
    segment.cut(covers[index], 0, 0);
    if (segment.size > 0) continue;
    [covers[index], covers[index >> 2]] = [covers[index >> 2], covers[index]];
    return [];
  }
  const { spans, size } = segment;
  const at = (along: number): Point => (along === length ? to : [x + along * dx, y + along * dy]);
  return Array.from({ length: size / 2 }, (_, span) => ({
    from: at(spans[2 * span]),
    to: at(spans[2 * span + 1]),
  }));
}

/** The contact that covers both, if the shorter lies on the longer's line, meets it and runs its way. */
function joined(long: Contact, short: Contact, tolerance: number): Contact | undefined {
  const [x, y] = long.from;
  const dx = long.to[0] - x;
  const dy = long.to[1] - y;
  const length = Math.sqrt(dx * dx + dy * dy);
  if (length <= tolerance) return distance(long.from, short.from) <= 2 * tolerance ? long : undefined;
  if (Math.abs(turn(long.from, long.to, short.from)) > tolerance * length) return undefined;
  if (Math.abs(turn(long.from, long.to, short.to)) > tolerance * length) return undefined;
  const start = ((short.from[0] - x) * dx + (short.from[1] - y) * dy) / length;
  const end = ((short.to[0] - x) * dx + (short.to[1] - y) * dy) / length;
  if (end < start - tolerance || end < -tolerance || start > length + tolerance) return undefined;
  return { from: start < 0 ? short.from : long.from, to: end > length ? short.to : long.to };
}

/** Several pieces find the same stretch of boundary. Keeps it once. */
function withoutRepeats(contacts: readonly Contact[], tolerance: number): Contact[] {
  const longestFirst = contacts
    .map((contact) => ({ contact, length: distance(contact.from, contact.to) }))
    .sort((a, b) => b.length - a.length);
  const kept: Contact[] = [];
  for (let { contact } of longestFirst) {
    const isPoint = distance(contact.from, contact.to) <= tolerance;
    for (let index = kept.length - 1; index >= 0; index--) {
      const both = joined(kept[index], contact, tolerance);
      if (!both) continue;
      contact = both;
      kept.splice(index, 1);
      if (isPoint) break;
    }
    kept.push(contact);
  }
  return kept;
}

export interface Boundary {
  readonly contacts: readonly Contact[];
  /** The pieces that reach the boundary. */
  readonly exposed: readonly Polygon[];
}

/** The boundary of a union of open pieces: whatever of their edges is inside none of them. */
export function boundaryOf(pieces: readonly Polygon[], records: readonly Sums[], segment: Segment): Boundary {
  const size = ([minX, minY, maxX, maxY]: Sums): number => (maxX - minX) * (maxY - minY);
  const covers = records.toSorted((a, b) => size(b) - size(a));
  const contacts: Contact[] = [];
  const exposed = pieces.filter((corners) => {
    const before = contacts.length;
    corners.forEach((corner, index) => {
      contacts.push(...uncovered(corner, corners[(index + 1) % corners.length], covers, segment));
    });
    return contacts.length > before;
  });
  return { contacts: withoutRepeats(contacts, segment.tolerance), exposed };
}
