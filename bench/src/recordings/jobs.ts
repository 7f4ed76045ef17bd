// Small jobs that between them take every kind of stock, and every path through the engine.
import { angle, fork, gusset, lug, segment, tee } from '../lots/shapes.ts';
import { ringFrom } from '../ring-from-text.ts';

const panel = (length: number, width: number): object => ({
  outline: ringFrom(`0,0 ${length},0 ${length},${width} 0,${width}`),
});
const disc = (radius: number): ReturnType<typeof ringFrom> => ringFrom(`${-radius},0,1 ${radius},0,1`);

const mix = (times: number, more: object = {}): object[] => [
  { id: 'angle', quantity: 4 * times, ...angle(260, 180, 70), ...more },
  { id: 'gusset', quantity: 5 * times, ...gusset(150, 120, 20), ...more },
  { id: 'segment', quantity: 2 * times, ...segment(260, 180), ...more },
  { id: 'lug', quantity: 3 * times, ...lug(130, 120, 35), ...more },
  { id: 'fork', quantity: 2 * times, ...fork(180, 110, 40), ...more },
];

const ROLL = { id: 'roll', kind: 'roll', width: 600 };
const SHEET = { id: 'sheet', kind: 'sheet', length: 600, width: 400 };
const HIDE = {
  id: 'hide',
  kind: 'shape',
  outline: ringFrom('0,0,0.1 900,40 780,620,0.2 -60,500'),
  holes: [ringFrom('400,300,1 440,300,1')],
  zones: [{ quality: 1, outline: ringFrom('0,60 200,60 200,400 0,400') }],
};

const job = (parts: object[], stock: object[], more: object = {}): object => ({
  version: 1,
  parts,
  stock,
  spacing: 3,
  margin: 5,
  ...more,
});

/** Every strategy is given these. */
export const STOCK_JOBS: Readonly<Record<string, object>> = {
  roll: job(mix(1), [ROLL]),
  markers: job(mix(1, { rotations: [0, 180], tilt: 3 }), [{ ...ROLL, maxLength: 500 }]),
  sheets: job(mix(1, { rotations: 'free', mirror: true }), [SHEET]),
  'mixed-sheets': job(mix(1), [
    { ...SHEET, cost: 10 },
    { ...SHEET, id: 'large', length: 900, width: 500, cost: 16, quantity: 1 },
  ]),
  hides: job([...mix(1), { id: 'tee', quantity: 3, minQuality: 1, ...tee(180, 200, 55) }], [HIDE]),
  'too-little': job(
    [...mix(1), { id: 'tee', quantity: 2, priority: 1, ...tee(180, 200, 55) }],
    [{ ...SHEET, quantity: 1 }],
  ),
};

/** The default strategy is given these too. */
export const ENGINE_JOBS: Readonly<Record<string, object>> = {
  'long-roll': job(mix(30), [ROLL]),
  patterns: job(mix(20), [{ ...SHEET, length: 1200, width: 800 }]),
  panels: job(
    [300, 240, 170, 110].map((length) => ({ id: `${length}`, quantity: 7, ...panel(length, 400 - length) })),
    [SHEET],
  ),
  fill: job(mix(1).slice(1, 3), [{ ...SHEET, length: 1200, width: 800, quantity: 1 }], { fill: true }),
  fillers: job([...mix(1), { id: 'chip', quantity: 60, filler: true, ...panel(40, 30) }], [SHEET]),
  inlays: job(
    [
      { id: 'ring', quantity: 5, outline: disc(100), holes: [disc(75)] },
      { id: 'disc', quantity: 7, outline: disc(71) },
    ],
    [SHEET],
  ),
  pins: job(mix(1), [ROLL], {
    pinned: [{ stock: 'roll', placements: [{ part: 'angle', x: 200, y: 150, rotation: 0 }] }],
  }),
};
