import { isDeepStrictEqual } from 'node:util';
import { quote } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import type { Optional } from '../input/checks.ts';
import { shortHash } from '../short-hash.ts';

interface Subject {
  readonly id: string;
  readonly name: string;
}

/** A value that the caller is changing, and that someone else has changed since the caller saw it. */
export interface Conflict extends Subject {
  /** Names this conflict, and changes if the stored value changes again. */
  readonly key: string;
  readonly field: string;
  readonly mine: unknown;
  readonly theirs: unknown;
}

/** The keys of the conflicts that the caller has been shown, and has decided. */
export type Decisions = Optional<{ keepMine: readonly string[]; keepTheirs: readonly string[] }>;

export class Conflicts extends Refusal {
  constructor(readonly conflicts: readonly Conflict[]) {
    const others = conflicts.length > 1 ? `, and ${conflicts.length - 1} more values` : '';
    super(
      'CONFLICT',
      `Someone else has changed ${quote(conflicts[0].name)}${others} meanwhile. Choose which to keep.`,
    );
  }
}

/** GraphQL's objects have no prototype, and JSON knows no -0. */
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
const isSame = (a: unknown, b: unknown): boolean => a === b || isDeepStrictEqual(plain(a), plain(b));

/** Merges one action into what is stored. Call `check` before the transaction ends. */
export class Merge {
  private readonly conflicts: Conflict[] = [];
  private readonly keepMine: ReadonlySet<string>;
  private readonly keepTheirs: ReadonlySet<string>;

  constructor({ keepMine, keepTheirs }: Decisions) {
    this.keepMine = new Set(keepMine);
    this.keepTheirs = new Set(keepTheirs);
  }

  /** Those of the `wanted` values that are to be written. `was` holds what the caller saw, of any of them. */
  values<Values extends object>(
    subject: Subject,
    stored: object,
    wanted: Values,
    was: unknown,
  ): Partial<Values> {
    const seen: Record<string, unknown> = Object(was);
    const taken = Object.entries(wanted).filter(([field, mine]) => {
      const theirs = Reflect.get(stored, field);
      if (mine === undefined) return false;
      if (seen[field] === undefined || isSame(theirs, seen[field])) return true;
      return (
        !isSame(mine, seen[field]) && !isSame(mine, theirs) && this.prevails(subject, field, mine, theirs)
      );
    });
    return Object.fromEntries(taken) as Partial<Values>;
  }

  /** Of two values that cannot both hold, whether the caller has chosen their own. */
  prevails({ id, name }: Subject, field: string, mine: unknown, theirs: unknown): boolean {
    const key = shortHash(JSON.stringify([id, field, theirs]));
    if (!this.keepMine.has(key) && !this.keepTheirs.has(key))
      this.conflicts.push({ key, id, name, field, mine, theirs });
    return this.keepMine.has(key);
  }

  check(): void {
    if (this.conflicts.length > 0) throw new Conflicts(this.conflicts);
  }
}
