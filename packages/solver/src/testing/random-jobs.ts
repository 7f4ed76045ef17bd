import { boxWidth, type Point, type Ring, ringBounds } from '@offcut/geometry';
import { type Job, type Part, parseJob, stockBounds } from '@offcut/model';
import { Random } from '../run/random.ts';
import { disc, outline, plate, star } from './jobs.ts';

function randomShape(random: Random, size: number): { outline: Ring; holes?: Ring[] } {
  const part = size * random.between(0.3, 1);
  const shapes = [
    () => ({ outline: star(random, part) }),
    () => ({ outline: star(random, part / 200) }),
    () => ({ outline: plate(2 * part, part / 300) }),
    () => ({ outline: disc(part), holes: [disc(part * random.between(0.3, 0.95))] }),
    () => ({ outline: disc(part / 2) }),
    () => ({
      outline: outline(0, 0, 9, 0, 9, 1, 1, 1, 1, 8, 9, 8, 9, 9, 0, 9).map(
        ([x, y]): Point => [(x * part) / 6, (y * part) / 6],
      ),
    }),
    () => ({
      outline: [
        [0, 0],
        [part, 0, 0.8],
        [part, part, -0.6],
        [0, part],
      ] as Ring,
    }),
    () => ({
      outline: plate(part, 0.8 * part),
      holes: [plate(0.8 * part, 0.6 * part).map(([x, y]): Point => [x + part / 10, y + part / 10])],
    }),
    () => ({ outline: plate(30 * size, 20 * size) }),
  ];
  return random.pick(shapes)();
}

function randomStock(random: Random, size: number): object[] {
  const side = (): number => size * random.between(2.5, 6);
  const sheet = (id: string): object => ({
    id,
    kind: 'sheet',
    length: side(),
    width: side(),
    cost: random.between(1, 3),
  });
  const hide = (): object => ({
    id: 'hide',
    kind: 'shape',
    outline: [
      [-3 * size, -2 * size, 0.3],
      [3 * size, -2 * size],
      [2 * size, 3 * size, -0.3],
      [-2 * size, 2 * size],
    ],
    holes: [disc(size / 5)],
    zones: [{ quality: 1, outline: plate(size, size).map(([x, y]) => [x + size, y - size]) }],
  });
  const kinds = [
    () => [{ id: 'roll', kind: 'roll', width: side() }],
    () => [{ id: 'roll', kind: 'roll', width: side(), maxLength: side() }],
    () => [sheet('sheet')],
    () => [{ ...sheet('sheet'), quantity: 1 }],
    () => [sheet('a'), { ...sheet('b'), quantity: 2 }, sheet('c')],
    () => [hide()],
    () => [{ ...hide(), quantity: 1 }, sheet('sheet')],
  ];
  return random.pick(kinds)();
}

/** True of a random job's largest plate alone. Each of its other parts fits each of its stocks. */
export const isOversize = ({ stock }: Job, part: Part): boolean =>
  stock.every((one) => boxWidth(ringBounds(part.outline)) > 2 * boxWidth(stockBounds(one)));

/** Concave, holed, thin, tiny and oversize parts on any stock, with every rule, at any scale. */
export function randomJob(seed: number): Job {
  const random = new Random(seed);
  const size = random.pick([0.01, 1, 300, 1e5]);
  const parts = Array.from({ length: 1 + random.below(6) }, (_, index) => ({
    id: `part ${index}`,
    quantity: 1 + random.below(7),
    ...randomShape(random, size),
    rotations: random.pick([[0], [0, 180], [0, 90, 180, 270], [33, 170], 'free']),
    tilt: random.pick([0, 0, 5]),
    mirror: random.next() < 0.3,
    ...(random.next() < 0.3 && { minQuality: 1 }),
    ...(random.next() < 0.2 && { priority: 1 }),
    ...(index > 0 && random.next() < 0.15 && { filler: true }),
  }));
  const gap = (): number => random.pick([0, 0, 0.01, 0.15]) * size;
  return parseJob({ version: 1, parts, stock: randomStock(random, size), spacing: gap(), margin: gap() });
}
