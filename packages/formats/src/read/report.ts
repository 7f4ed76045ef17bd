import type { Point } from '@offcut/geometry';
import { type Matrix, mapPoint } from '@offcut/geometry/matrix';
import type { Choice, InputError, Warning } from '@offcut/model';
import {
  type InDrawing,
  type ParametersOf,
  refusal,
  type WarningCode,
  warning,
} from '@offcut/model/warnings';
import { Allowance, DRAWING_LIMITS, grouped } from './limits.ts';

export interface DrawingWarning extends Warning {
  /** Where it applies, in the drawing's own coordinates. */
  readonly at?: readonly Point[];
}

/** A point, or the two ends of a line, in millimetres. */
export type Place = readonly Point[];

/** What a reader knows of one case. The report adds the file, the count and the places. */
type Facts<Given> = Given extends InDrawing ? Omit<Given, keyof InDrawing> : never;

interface Entry {
  readonly code: WarningCode;
  readonly facts: object;
  readonly places: Place[];
  count: number;
  choices?: readonly Choice[];
}

const PLACES_NAMED = 5;
const PLACES_KEPT = 1000;
const KINDS_KEPT = 100;
const NAME_KEPT = 255;

export const rounded = (value: number, decimals = 3): number => Number(value.toFixed(decimals)) + 0;

/** A name can be as long as its file, as a picture's address is when it holds the picture. */
const clipped = (fact: unknown): unknown =>
  typeof fact === 'string' ? fact.slice(0, NAME_KEPT).replace(/[\ud800-\udbff]$/, '') : fact;

/** The warnings about one file, with repeats gathered into one, and the limits on the work that it causes. */
export class Report {
  readonly file: string;
  readonly entities: Allowance;
  readonly points: Allowance;
  readonly comparisons: Allowance;
  private isQuiet = false;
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
    return refusal('unreadable', { file: this.file, cause });
  }

  /** Notes of one code become one warning, unless their sentences differ. */
  note<Code extends WarningCode>(code: Code, facts: Facts<ParametersOf<Code>>, place?: Place): void {
    this.ask(code, facts, [], place);
  }

  /** As `note`, for a reading that is only the likelier. `choices` are the others. */
  ask<Code extends WarningCode>(
    code: Code,
    facts: Facts<ParametersOf<Code>>,
    choices: readonly Choice[],
    place?: Place,
  ): void {
    if (this.isQuiet) return;
    const key = `${code} ${this.warningOf({ code, facts, count: 1 }, []).message}`;
    const known = this.entries.get(key);
    if (!known && this.entries.size >= KINDS_KEPT && this.has(code)) return;
    const entry: Entry = known ?? {
      code,
      facts: Object.fromEntries(
        Object.entries(facts).flatMap(([name, fact]) => (fact === undefined ? [] : [[name, clipped(fact)]])),
      ),
      places: [],
      count: 0,
    };
    entry.count++;
    if (choices.length > 0) entry.choices = choices;
    // What is left out is not checked, and may lie nowhere.
    const isReal = place?.every((point) => point.every(Number.isFinite));
    if (place && isReal && entry.places.length < PLACES_KEPT) entry.places.push(place);
    this.entries.set(key, entry);
  }

  has(code: WarningCode): boolean {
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

  /** Runs a step whose notes would only repeat or mislead. */
  quietly<Result>(run: () => Result): Result {
    const wasQuiet = this.isQuiet;
    this.isQuiet = true;
    try {
      return run();
    } finally {
      this.isQuiet = wasQuiet;
    }
  }

  warnings(toDrawing: Matrix): DrawingWarning[] {
    const own = (point: Point): Point => {
      const [x, y] = mapPoint(toDrawing, point);
      return [rounded(x, 4), rounded(y, 4)];
    };
    return [...this.entries.values()].map((entry) => {
      const at = entry.places.map((place) => place.map(own));
      return {
        ...this.warningOf(entry, at.slice(0, PLACES_NAMED)),
        ...(at.length > 0 && { at: at.flat() }),
        ...(entry.choices && { choices: entry.choices }),
      };
    });
  }

  private warningOf({ code, facts, count }: Omit<Entry, 'places'>, places: readonly Place[]): Warning {
    return warning(code, { file: this.file, ...facts, count, places });
  }
}
