import { overrunOf } from '@offcut/formats';
import type { Part } from '@offcut/model';

/** In millimetres, for each part. */
export const reachesOf = (parts: readonly Part[]): number[] => parts.map(overrunOf);
