/** Whole cents in proportion to the weights, which add up to `cents`. The largest remainders get the odd ones. */
export function shareOut(cents: number, weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const exact = weights.map((weight) => (total > 0 ? (cents * weight) / total : cents / weights.length));
  const shares = exact.map(Math.floor);
  const odd = cents - shares.reduce((sum, share) => sum + share, 0);
  const byRemainder = [...shares.keys()].sort((a, b) => exact[b] - shares[b] - (exact[a] - shares[a]));
  for (const index of byRemainder.slice(0, odd)) shares[index]++;
  return shares;
}
