import type { Job } from '@offcut/model';
import { canRunOut } from '../problem/supply.ts';

/** What a job may ask for beyond spacing, margin and listed or free angles, which every strategy honours. */
export type Feature = 'shaped-stock' | 'zones' | 'mixed-stock' | 'pins' | 'fillers' | 'fill' | 'priorities';

/** Priorities decide only what is left out, so they matter only where the stock can run out. */
function ranksParts({ parts, stock }: Job): boolean {
  const priorities = new Set(parts.filter((part) => !part.filler).map((part) => part.priority ?? 0));
  return priorities.size > 1 && stock.some(canRunOut);
}

/** Each feature's name in a sentence, and whether a job has it. */
export const FEATURES: Readonly<Record<Feature, { readonly words: string; isIn(job: Job): boolean }>> = {
  'shaped-stock': { words: 'shaped stock', isIn: (job) => job.stock.some(({ kind }) => kind === 'shape') },
  zones: {
    words: 'quality zones',
    isIn: (job) => job.stock.some((stock) => stock.kind === 'shape' && stock.zones.length > 0),
  },
  'mixed-stock': { words: 'more than one kind of stock', isIn: (job) => job.stock.length > 1 },
  pins: { words: 'pinned parts', isIn: (job) => (job.pinned ?? []).length > 0 },
  fillers: { words: 'optional fillers', isIn: (job) => job.parts.some((part) => part.filler) },
  fill: { words: 'filling the stock with further copies', isIn: (job) => job.fill === true },
  priorities: { words: 'priorities on limited stock', isIn: ranksParts },
};

export const ALL_FEATURES = Object.keys(FEATURES) as readonly Feature[];

export const featuresOf = (job: Job): Feature[] =>
  ALL_FEATURES.filter((feature) => FEATURES[feature].isIn(job));
