import type { Answers } from './doubts.ts';

/** Something that was assumed, repaired or left out, and that the user should know about. */
export interface Warning {
  /** Stable and in kebab case, such as `open-contour`. */
  readonly code: string;
  /** For people. A program reads `parameters`. */
  readonly message: string;
  /** The facts that the message is made from, with lengths in millimetres. `isWarning` gives them their type. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** The other ways to read the file, where the one that was taken is only the likelier. */
  readonly choices?: readonly Choice[];
}

export interface Choice {
  readonly label: string;
  /** Added to the same command, these give that reading. */
  readonly flags: readonly string[];
  /** The same for the library. `read` is merged into any answers that were given before. */
  readonly options: {
    readonly read?: Answers;
    readonly dpi?: number;
    readonly pages?: readonly number[];
    readonly columns?: Readonly<Record<string, 'dueDayFirst' | 'dueMonthFirst'>>;
  };
}
