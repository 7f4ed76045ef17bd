import type { Point } from '@offcut/geometry';
import { type Matrix, mapPoint } from '@offcut/geometry/matrix';
import { InputError, quote, type Warning } from '@offcut/model';
import { Allowance, DRAWING_LIMITS, grouped } from './limits.ts';

export interface DrawingWarning extends Warning {
  /** Where it applies, in the drawing's own coordinates. */
  readonly at?: readonly Point[];
}

/** A point, or the two ends of a line, in millimetres. */
export type Place = readonly Point[];

interface Entry {
  readonly code: string;
  readonly describe: (count: number) => string;
  readonly places: Place[];
  count: number;
}

const PLACES_NAMED = 5;
const PLACES_KEPT = 1000;
const KINDS_KEPT = 100;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

export const rounded = (value: number, decimals = 3): number => Number(value.toFixed(decimals)) + 0;

export function quoteSome(names: Iterable<string>, most = PLACES_NAMED): string {
  const all = [...names];
  const more = all.length > most ? ` and ${all.length - most} more` : '';
  return all.slice(0, most).map(quote).join(', ') + more;
}

/** The warnings about one file, with repeats gathered into one, and the limits on the work that it causes. */
export class Report {
  readonly file: string;
  readonly entities: Allowance;
  readonly points: Allowance;
  readonly comparisons: Allowance;
  private readonly entries = new Map<string, Entry>();

  constructor(file: string) {
    this.file = file;
    this.entities = this.entityAllowance();
    this.points = this.allowance(
      DRAWING_LIMITS.points,
      'its curves need more than # points. Check the unit, or simplify the curves.',
    );
    this.comparisons = this.allowance(
      DRAWING_LIMITS.comparisons,
      'too much is drawn in the same place (over # comparisons). Remove hatching and stacked copies.',
    );
  }

  /** In `cause`, a # stands for the limit. */
  allowance(limit: number, cause: string): Allowance {
    return new Allowance(limit, `${this.file}: ${cause.replace('#', grouped(limit))}`);
  }

  /** A count of its own, for what a file lists as opposed to what it draws. */
  entityAllowance(): Allowance {
    return this.allowance(
      DRAWING_LIMITS.entities,
      'the drawing has more than # entities, counting copies. Save only the parts, or split the file.',
    );
  }

  refusal(cause: string): InputError {
    return new InputError(`${this.file}: ${cause}`);
  }

  /** Notes of one code become one warning, unless they differ in what `describe` says of a single case. */
  note(code: string, describe: (count: number) => string, place?: Place): void {
    const key = `${code} ${describe(1)}`;
    const known = this.entries.get(key);
    if (!known && this.entries.size >= KINDS_KEPT && this.has(code)) return;
    const entry = known ?? { code, describe, places: [], count: 0 };
    entry.count++;
    if (place && entry.places.length < PLACES_KEPT) entry.places.push(place);
    this.entries.set(key, entry);
  }

  has(code: string): boolean {
    return [...this.entries.values()].some((entry) => entry.code === code);
  }

  /** Runs an attempt, and keeps its notes only if it gives a result. */
  attempt<Result>(run: () => Result | undefined): Result | undefined {
    const before = [...this.entries].map(([key, entry]) => ({
      ...entry,
      key,
      entry,
      kept: entry.places.length,
    }));
    const result = run();
    if (result !== undefined) return result;
    this.entries.clear();
    for (const { key, entry, count, kept } of before) {
      entry.count = count;
      entry.places.length = kept;
      this.entries.set(key, entry);
    }
    return undefined;
  }

  warnings(toDrawing: Matrix): DrawingWarning[] {
    const own = (point: Point): Point => {
      const [x, y] = mapPoint(toDrawing, point);
      return [rounded(x, 4), rounded(y, 4)];
    };
    return [...this.entries.values()].map(({ code, describe, places, count }) => {
      const message = `${this.file}: ${describe(count)}`;
      const at = places.map((place) => place.map(own));
      if (at.length === 0) return { code, message };
      const named = at
        .slice(0, PLACES_NAMED)
        .map((place) => place.map(([x, y]) => `(${x}, ${y})`).join(' to '));
      const more = count > named.length ? ` and ${count - named.length} more` : '';
      return { code, message: `${message} At ${named.join(', ')}${more}.`, at: at.flat() };
    });
  }
}
