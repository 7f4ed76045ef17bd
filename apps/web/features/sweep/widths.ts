export const MOST_WIDTHS = 20;

/** From `from` to `to` in steps, both ends included. Past the most that a sweep takes, it ends with one too many. */
export function widthsBetween(from: number, to: number, step: number): number[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const steps = Math.min(MOST_WIDTHS, Math.ceil((high - low) / step - 1e-6));
  return [...Array.from({ length: steps }, (_, index) => Number((low + index * step).toFixed(6))), high];
}
