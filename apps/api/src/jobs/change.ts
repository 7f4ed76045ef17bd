import type { Job } from '@offcut/model';
import type { Material } from '@offcut/planning';
import type { Rows } from '../access/rows.ts';
import type { Origins } from './origins.ts';

export const CHANGE_KINDS = [
  'SHORTFALL' as const,
  ...([
    'PART_ADDED',
    'PART_REMOVED',
    'PART_RENAMED',
    'QUANTITY',
    'SHAPE',
    'RULES',
    'GARMENTS',
    'DISTANCES',
  ] as const),
  ...(['STOCK_ADDED', 'STOCK_REMOVED', 'STOCK_SHAPE', 'STOCK_PRICE', 'STOCK_QUANTITY'] as const),
  ...(['MATERIAL', 'DUE', 'NESTED_ELSEWHERE'] as const),
];

export interface Change {
  readonly kind: (typeof CHANGE_KINDS)[number];
  /** Of the part or the stock, as the job has it. */
  readonly name: string;
  /** Counts, or cents. */
  readonly before?: number | null;
  readonly after?: number | null;
  readonly message: string;
}

/** A job, beside what its project and its material are now. */
export interface Since {
  readonly row: Rows['job'];
  readonly job: Job;
  readonly origins: Origins;
  readonly layouts: readonly Rows['layout'][];
  readonly project: Rows['project'];
  readonly material?: Material;
}
