/** Something wrong with what the user gave. The message names the file or field, the cause and the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Something that was assumed, repaired or left out, and that the user should know about. */
export interface Warning {
  /** Stable and in kebab case, such as `open-contour`. */
  readonly code: string;
  readonly message: string;
}
