import { parseJob, placedCounts } from '@offcut/model';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../run/budget.ts';
import { Random } from '../../run/random.ts';
import { disc, faultsOf, onePart, outline, plate, sheetOf } from '../../testing/jobs.ts';
import { Placer, sheetsOf } from '../placement/index.ts';
import { chooseLines } from './card.ts';
import { Decoder } from './decoder.ts';
import { orientationOf } from './orientation.ts';
import { findPairs } from './pairs.ts';
import randomKey from './random-key.ts';

const placerOf = (job) => new Placer(job, Budget.of({}));
const square = (quantity) => ({ outline: plate(10, 10), quantity, rotations: [0] });
const at = (x, y) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });

/** Each drop is x, y and heading. */
function decoded(job, drops, stockKeys = [0]) {
  const decoder = new Decoder(placerOf(job), { directions: 1, 'angle-step': 5, pairs: false });
  const draft = decoder.decode([...drops.flatMap(([x, y, heading]) => [0, x, y, 0, heading]), ...stockKeys]);
  return draft.nests.map(({ stock, spots }) => ({
    stock: stock.id,
    spots: spots.map(({ x, y }) => ({ x, y })),
  }));
}

describe('the keys', () => {
  test('choose among the copies that are left', () => {
    // Of 2 + 3 copies, 0.5 is the third. Of 2 + 2, 0.49 is the second. Of 1 + 2, 0.3 is the first.
    expect(chooseLines([[0], [1]], [2, 3], [0.5, 0.49, 0.3, 0, 0])).toEqual([1, 0, 0, 1, 1]);
  });

  test('choose a pair only while both of its parts are left', () => {
    expect(chooseLines([[0], [1], [0, 1]], [1, 2], [0.9, 0.9, 0.9])).toEqual([2, 1]);
    expect(chooseLines([[0], [0, 0]], [3], [0.9, 0.9, 0.9])).toEqual([1, 0]);
  });

  test('give each allowed angle an equal share, and turn over only what may be', () => {
    const job = onePart(
      { outline: outline(0, 0, 5, 0, 1, 3), quantity: 1, rotations: [10, 20, 70] },
      sheetOf(9, 9),
    );
    const shapes = [0.33, 0.34, 0.66, 0.67].map((key) =>
      orientationOf(placerOf(job), job.parts[0], key, true, 5),
    );
    expect(shapes.map(({ rotation }) => rotation)).toEqual([10, 20, 20, 70]);
    expect(shapes.some(({ mirrored }) => mirrored)).toBe(false);
  });

  test('turn a part face down when the first is odd', () => {
    const job = onePart({ outline: outline(0, 0, 5, 0, 1, 3), quantity: 1, mirror: true }, sheetOf(9, 9));
    const decoder = new Decoder(placerOf(job), { directions: 1, 'angle-step': 5, pairs: false });
    const spotAt = (digit) => decoder.decode([digit / 2 ** 32, 0, 0, 0, 0, 0]).nests[0].spots[0];
    expect([2, 3].map((digit) => spotAt(digit).shape.mirrored)).toEqual([false, true]);
  });
});

describe('a pseudo-layout', () => {
  const sheet = sheetOf(110, 110);

  test('moves an overlapping part along its heading to the first gap that takes it', () => {
    const [{ spots }] = decoded(onePart(square(3), sheet), [
      [0.2, 0.2, 0],
      [0.25, 0.22, 0],
      [0.21, 0.21, 0],
    ]);
    expect(spots).toEqual([at(20, 20), at(30, 22), at(40, 21)]);
  });

  test('draws a free part toward the centre of mass until it touches', () => {
    const [{ spots }] = decoded(onePart(square(2), sheet), [
      [0.2, 0.2, 0],
      [0.8, 0.5, 0],
    ]);
    expect(spots).toEqual([at(20, 20), at(30, 25)]);
  });

  test('sends a part that leaves the sheet to the same place on the next', () => {
    const sheets = decoded(onePart(square(2), sheet), [
      [0.05, 0.2, 0],
      [0.06, 0.2, 0.5],
    ]);
    expect(sheets.map(({ spots }) => spots)).toEqual([[at(5, 20)], [at(6, 20)]]);
  });

  test('opens the sheets in the order of their keys', () => {
    const stock = ['a', 'b'].map((id) => ({ ...sheetOf(10, 10), id, quantity: 1 }));
    const job = parseJob({ version: 1, parts: [{ id: 'part', ...square(2) }], stock });
    const order = (keys) =>
      decoded(
        job,
        [
          [0, 0, 0],
          [0, 0, 0],
        ],
        keys,
      ).map((nest) => nest.stock);
    expect([order([0.1, 0.9]), order([0.9, 0.1])]).toEqual([
      ['a', 'b'],
      ['b', 'a'],
    ]);
  });

  test('treats a flaw as a placed part, but not a zone that is good enough', () => {
    const zones = [{ quality: 2, outline: outline(20, 20, 40, 20, 40, 40, 20, 40) }];
    const hide = { id: 'hide', kind: 'shape', outline: plate(110, 110), zones };
    const rest = (minQuality) =>
      decoded(onePart({ ...square(1), minQuality }, hide), [[0.25, 0.25, 0.25]])[0].spots;
    expect([rest(3), rest(2)]).toEqual([[at(25, 40)], [at(25, 25)]]);
  });
});

test('parts that interlock become a pair, which turns and flips as one', () => {
  const hook = outline(0, 0, 9, 0, 9, 2, 2, 2, 2, 7, 0, 7);
  const job = onePart({ outline: hook, quantity: 2, rotations: 'free', mirror: true }, sheetOf(40, 40), {
    spacing: 0.5,
  });
  const placer = placerOf(job);
  const [pair] = findPairs(placer, job.parts);
  for (const [rotation, mirrored] of [
    [0, false],
    [35, false],
    [110, true],
  ]) {
    const draft = placer.draft();
    const shape = pair.turnedWith(placer.shape(job.parts[0], rotation, mirrored));
    draft.put(draft.open('sheet'), { shape, x: 0, y: 0 });
    expect(sheetsOf(draft)[0].placements).toMatchObject([{ rotation, mirrored }, {}]);
    expect(faultsOf(job, sheetsOf(draft))).toEqual([]);
  }
  const plain = onePart(square(2), sheetOf(40, 40));
  expect(findPairs(placerOf(plain), plain.parts)).toEqual([]);
});

test('evolution needs fewer hides than chance did', () => {
  const hide = { id: 'hide', kind: 'shape', outline: disc(30), holes: [disc(4)] };
  const job = onePart(square(14), hide, { margin: 1 });
  const options = Object.fromEntries(
    Object.entries(randomKey.options).map(([name, option]) => [name, option.default]),
  );
  const run = {
    budget: Budget.of({ steps: 100_000 }),
    random: new Random(1),
    options: { ...options, directions: 1 },
  };
  const layouts = [...randomKey.search(job, run)];
  const hides = layouts.map((sheets) => sheets.reduce((sum, { repeat }) => sum + repeat, 0));
  expect(hides.at(-1)).toBeLessThan(hides[0]);
  expect(placedCounts(layouts.at(-1)).get('part')).toBe(14);
  expect(faultsOf(job, layouts.at(-1))).toEqual([]);
});
