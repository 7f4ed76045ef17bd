/** A request that cannot be granted as it stands. The message is for the user, and names the way out. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    /** Stable and in capitals, such as `INSUFFICIENT_CREDIT`. */
    readonly code: string,
    message: string,
    /** The input that is at fault, if one is. */
    readonly field?: string,
  ) {
    super(message);
  }
}
