import { expect, test } from 'vitest';
import { setOut } from './picture.ts';

const tile = (size, quantity) => ({
  quantity,
  outline: [
    [5, 5],
    [5 + size, 5 + size],
  ],
  holes: [],
  marks: [],
});

test('copies lie apart and inside the box, and a part of many copies crowds out no other', () => {
  const sizes = [40, 10];
  const { copies, box } = setOut([tile(sizes[0], 1000), tile(sizes[1], 1)]);
  expect(copies.map(({ index }) => index)).toEqual([...Array(35).fill(0), 1]);
  const squares = copies.map(({ index, x, y }) => ({ x: x + 5, y: y + 5, size: sizes[index] }));
  for (const a of squares) {
    expect(Math.min(a.x, box.maxX - a.x - a.size, a.y - box.minY, -a.y - a.size)).toBeGreaterThan(-1e-9);
    const overlaps = (b) =>
      a.x < b.x + b.size && b.x < a.x + a.size && a.y < b.y + b.size && b.y < a.y + a.size;
    expect(squares.filter(overlaps)).toEqual([a]);
  }
});
