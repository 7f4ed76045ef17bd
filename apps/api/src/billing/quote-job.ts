import { checkRange } from '../input/checks.ts';
import type { Services } from '../services.ts';

/** In cents. */
export function quoteJob({ billing, limits }: Services, seconds: number, fanOut?: number | null): number {
  return billing.quote({
    seconds: checkRange('seconds', seconds, 1, limits.maxSeconds),
    fanOut: checkRange('fanOut', fanOut, 1, limits.maxFanOut),
  });
}
