import type { Warning } from './warnings/warning.ts';

/** Something wrong with what the user gave. The message names the file or field, the cause and the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The same as data, where a front end may want to word it. */
  declare readonly details?: Warning;
  /** Of a drawing that gives no part. One of their `choices` may give some. */
  declare readonly warnings?: readonly Warning[];
}
