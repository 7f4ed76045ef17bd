/** Something that was assumed, repaired or left out, and that the user should know about. */
export interface Warning {
  /** Stable and in kebab case, such as `open-contour`. */
  readonly code: string;
  /** For people. A program reads `parameters`. */
  readonly message: string;
  /** The facts that the message is made from, with lengths in millimetres. `isWarning` gives them their type. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}
