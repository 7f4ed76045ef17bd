import { mean } from 'es-toolkit/math/mean';
import { sumBy } from 'es-toolkit/math/sumBy';

function sampleVariance(values: readonly number[]): number {
  const middle = mean(values);
  return sumBy(values, (value) => (value - middle) ** 2) / (values.length - 1);
}

/** The mean and the standard deviation of at least two values. */
export function formatSpread(values: readonly number[]): string {
  return `${mean(values).toFixed(1)} ± ${Math.sqrt(sampleVariance(values)).toFixed(1)}`;
}

/** The difference of two means, and its standard error. */
export function formatGain(values: readonly number[], baseline: readonly number[]): string {
  const gain = mean(values) - mean(baseline);
  const error = Math.sqrt(
    sampleVariance(values) / values.length + sampleVariance(baseline) / baseline.length,
  );
  return `${gain < 0 ? '' : '+'}${gain.toFixed(1)} ± ${error.toFixed(1)}`;
}
