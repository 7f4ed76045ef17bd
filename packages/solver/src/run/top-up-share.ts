import type { Job } from '@offcut/model';

/** The share of a budget that is kept back from the search, for the extras and fillers that top up a layout. */
export const topUpShare = ({ fill, parts }: Job): number =>
  fill || parts.some(({ filler }) => filler) ? 0.1 : 0;
