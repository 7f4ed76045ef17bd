import { describe, expect, it } from 'vitest';
import { leastPitch } from './pitch.ts';

describe('leastPitch', () => {
  it.each([
    ['the neighbour', 10, [[-10, 10]]],
    [
      'a later copy',
      11,
      [
        [-10, 10],
        [29, 33],
      ],
    ],
    [
      'an earlier copy',
      12,
      [
        [-10, 10],
        [-24, -19],
      ],
    ],
    [
      'an exact fit between two spans',
      10,
      [
        [-10, 10],
        [10, 20],
        [20, 30],
      ],
    ],
  ] as const)('is set by %s', (_, pitch, blocked) => {
    expect(leastPitch(blocked, 1, 1e-9)).toBeCloseTo(pitch, 9);
  });
});
