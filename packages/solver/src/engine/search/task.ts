/** Work that pauses often, so that whoever drives it can look at the budget, and resume it later or never. */
export type Task<Result> = Generator<undefined, Result, undefined>;
