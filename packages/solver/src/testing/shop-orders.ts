// Seeded orders such as a job shop has: plates, frames, angles, channels, gussets, rings and odd shapes, of many sizes.
import { type Job, parseJob } from '@offcut/model';
import { Random } from '../run/random.ts';
import { disc, outline, plate, sheetOf, star } from './jobs.ts';

/** Each makes a part about `a` by `b`, with arms or walls `t` thick. */
const SHAPES: readonly ((a: number, b: number, t: number, random: Random) => object)[] = [
  (a, b) => ({ outline: plate(a, b) }),
  (a, b, t) => ({ outline: plate(a, b), holes: [outline(t, t, a - t, t, a - t, b - t, t, b - t)] }),
  (a, b, t) => ({ outline: outline(0, 0, a, 0, a, t, t, t, t, b, 0, b) }),
  (a, b, t) => ({ outline: outline(0, 0, a, 0, a, b, a - t, b, a - t, t, t, t, t, b, 0, b) }),
  (a, b, _, random) => ({ outline: outline(0, 0, a, 0, a * random.next(), b) }),
  (_, b, t) => ({ outline: disc(b / 2), holes: [disc(b / 2 - t)] }),
  (a, _, __, random) => ({ outline: star(random, a / 2) }),
];

export function shopParts(seed: number, kinds: number, quantity = 1): object[] {
  const random = new Random(seed);
  return Array.from({ length: kinds }, (_, index) => {
    const [a, b] = [random.between(40, 300), random.between(30, 200)];
    const thickness = Math.min(a, b) * random.between(0.15, 0.4);
    return { id: `part ${index}`, quantity, ...random.pick(SHAPES)(a, b, thickness, random) };
  });
}

/** About 45 parts fill the usual sheet. */
export function shopOrder(parts: readonly object[], stock: object = sheetOf(1250, 625)): Job {
  return parseJob({ version: 1, parts, stock: [stock], spacing: 3, margin: 4 });
}

/** A wheel with so many teeth, each of four edges. */
export function gear(radius: number, teeth: number): number[][] {
  return Array.from({ length: 4 * teeth }, (_, at) => {
    const [angle, reach] = [(at * Math.PI) / (2 * teeth), at % 4 < 2 ? radius : 0.97 * radius];
    return [reach * Math.cos(angle), reach * Math.sin(angle), at % 2 === 0 ? 0.1 : 0];
  });
}
