import { expect, test } from 'vitest';
import type { Run } from './run.ts';
import { formatTable } from './table.ts';

function run(utilization: number, length: number, material: number): Run {
  const rest = { sheets: 1, patterns: 1, cost: 0, placed: 1, unplaced: 0, partArea: 1, stockArea: 1 };
  return { seed: 1, seconds: 2, faults: [], measures: { utilization, length, material, ...rest } };
}

test('gives means over seeds, and leaves invalid runs and missing peers out of them', () => {
  const invalid = { seed: 2, seconds: 2, faults: ['overlap'] };
  const table = formatTable([
    { name: 'roll/a', runs: [run(0.8, 110, 1), run(0.9, 90, 1)], peerRuns: [], peerRecord: 0.86 },
    { name: 'sheets/b', runs: [run(0.7, 0, 2.5), invalid], peerRuns: [] },
  ]);
  expect(table.split('\n')).toEqual([
    '| Job      | Util. % | Peer % |  Lead | Length | Material | Total s | Invalid |',
    '| -------- | ------: | -----: | ----: | -----: | -------: | ------: | ------: |',
    '| roll/a   |   85.00 |  86.00 | -1.00 | 100.00 |        - |    2.00 |       - |',
    '| sheets/b |   70.00 |      - |     - |      - |    2.500 |    2.00 |       1 |',
    '| Mean     |   77.50 |  86.00 | -1.00 | 100.00 |    2.500 |    2.00 |       1 |',
    '| Total    |         |        |       | 100.00 |    2.500 |    4.00 |       1 |',
  ]);
});
