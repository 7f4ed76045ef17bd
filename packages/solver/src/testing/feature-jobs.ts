import { type Job, type Layout, parseJob, placedCounts } from '@offcut/model';
import type { Feature } from '../strategies/features.ts';
import { disc, outline, plate, sheetOf } from './jobs.ts';

export const ELL = { id: 'ell', quantity: 4, outline: outline(0, 0, 60, 0, 60, 20, 20, 20, 20, 45, 0, 45) };
export const WEDGE = { id: 'wedge', quantity: 4, outline: outline(0, 0, 50, 0, 10, 30) };
export const RING = { id: 'ring', quantity: 2, outline: disc(25), holes: [disc(15)] };

export const jobOf = (parts: object[], stock: object[], more: object = {}): Job =>
  parseJob({ version: 1, parts, stock, spacing: 2, margin: 3, ...more });

const HIDE = { id: 'hide', kind: 'shape', outline: outline(0, 0, 300, 20, 260, 200, -30, 170) };
const ZONE = { quality: 1, outline: outline(-10, 20, 90, 20, 90, 160, -10, 160) };
const BAR = { id: 'bar', quantity: 1, outline: plate(200, 20) };
const ONE_SHEET = [{ ...sheetOf(140, 100), quantity: 1 }];
const PIN = { part: 'ell', x: 30, y: 25, rotation: 0, mirrored: false };

const placed = (layout: Layout, id: string): number => placedCounts(layout.sheets).get(id) ?? 0;
const isComplete = (layout: Layout): boolean => layout.unplaced.length === 0;

/** For each feature a small job that has it, and what honouring it means beyond passing the verifier. */
export const FEATURE_JOBS: Record<Feature, { job: Job; isHonoured(layout: Layout): boolean }> = {
  'shaped-stock': { job: jobOf([ELL, WEDGE], [HIDE]), isHonoured: isComplete },
  // The bar is too long for the stock beside the zone, so it has to lie on it. The others have to stay off.
  zones: {
    job: jobOf(
      [ELL, WEDGE, { ...BAR, outline: plate(250, 20), rotations: [0], minQuality: 1 }],
      [{ ...HIDE, zones: [ZONE] }],
    ),
    isHonoured: isComplete,
  },
  'mixed-stock': {
    job: jobOf(
      [ELL, BAR],
      [
        { ...sheetOf(220, 100), id: 'dear', cost: 1e6 },
        { ...sheetOf(100, 100), id: 'square' },
        { ...sheetOf(220, 40), id: 'strip' },
      ],
    ),
    isHonoured: (layout) => isComplete(layout) && layout.sheets.every(({ stock }) => stock !== 'dear'),
  },
  pins: {
    job: jobOf([ELL, WEDGE], [{ id: 'roll', kind: 'roll', width: 100 }], {
      pinned: [{ stock: 'roll', placements: [PIN] }],
    }),
    isHonoured: isComplete,
  },
  fillers: {
    job: jobOf(
      [
        { ...ELL, quantity: 1 },
        { id: 'chip', quantity: 40, filler: true, outline: plate(12, 12) },
      ],
      [sheetOf(80, 60)],
    ),
    isHonoured: (layout) =>
      layout.sheets.length === 1 && layout.sheets[0].repeat === 1 && placed(layout, 'chip') >= 2,
  },
  fill: {
    job: jobOf([{ ...WEDGE, quantity: 1 }], ONE_SHEET, { fill: true }),
    isHonoured: (layout) => placed(layout, 'wedge') >= 6,
  },
  // The others would fill the sheet better, and are too many for the wedges to get on by chance.
  priorities: {
    job: jobOf(
      [
        { id: 'slab', quantity: 1, outline: plate(130, 90) },
        { ...ELL, quantity: 20 },
        { ...WEDGE, quantity: 5, priority: 1 },
      ],
      ONE_SHEET,
    ),
    isHonoured: (layout) => placed(layout, 'wedge') === 5,
  },
};
