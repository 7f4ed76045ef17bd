export const EXIT = {
  done: 0,
  /** Also an invalid layout, for `verify`. */
  failure: 1,
  badInput: 2,
  /** A layout was written, but some required parts are not on it. */
  unplaced: 3,
} as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];
