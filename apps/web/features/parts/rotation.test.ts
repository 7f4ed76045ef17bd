import { expect, test } from 'vitest';
import { byRules, undoing } from './changes.ts';
import { parseAngles, turningName } from './rotation.ts';

test('angles are known by name in any order and turn, or else listed', () => {
  const named = (...rotations) => turningName({ freeRotation: false, rotations });
  expect([named(180, 0), named(-90, 90), named(0, 22.5)]).toEqual([
    'Along the grain',
    'Across the grain',
    '0°, 22.5°',
  ]);
});

test('a list of angles is read whole, or not at all', () => {
  expect(parseAngles('0,45 90°; -22.5')).toEqual([0, 45, 90, -22.5]);
  expect(['', '0, ninety', '400'].map(parseAngles)).toEqual([undefined, undefined, undefined]);
});

test('undo gives each part its own value back, in as few requests as can be', () => {
  const changes = [1, 4, 1].map((quantity, id) => ({
    part: { id, quantity, mirror: true },
    rules: { quantity: 9 },
  }));
  expect(byRules(undoing(changes))).toEqual([
    { rules: { quantity: 1 }, partIds: [0, 2] },
    { rules: { quantity: 4 }, partIds: [1] },
  ]);
});
