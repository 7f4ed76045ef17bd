import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'offcut-bench-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const save = (name: string, document: object): void =>
  writeFileSync(join(folder, name), JSON.stringify(document));

mkdirSync(join(folder, 'roll'));
save('roll/wedges.json', {
  parts: [
    {
      id: 'wedge',
      quantity: 2,
      outline: [
        [0, 0],
        [10, 0],
        [0, 10],
      ],
    },
  ],
  stock: [{ id: 'roll', kind: 'roll', width: 20 }],
});

function bench(...args: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [MAIN, 'roll', '--threads', '1', ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
}

/** A peer that always answers with its second wedge at this height. */
function peerPlacingAt(y: number): string {
  const placements = [0, y].map((height) => ({ part: 'wedge', x: 0, y: height }));
  save('answer.json', { sheets: [{ stock: 'roll', placements }], utilization: 0.5 });
  return `"${process.execPath}" -e "fs.copyFileSync('answer.json', process.argv[1])" {out}`;
}

test('runs each seed beside a peer, and keeps layouts and figures', () => {
  const { status, stdout } = bench(
    '--steps',
    '500',
    '--seeds',
    '1,2',
    '--out',
    'out',
    '--peer-command',
    peerPlacingAt(10),
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/Util\. %.*Peer %.*Length.*First s.*Steps\/s.*Peak MB/);
  expect(stdout).toMatch(/roll\/wedges \| +[\d.]+ \| +50\.00 /);
  expect(readdirSync(join(folder, 'out/roll'))).toHaveLength(6);
  expect(readFileSync(join(folder, 'out/plot.svg'), 'utf8')).toMatch(/[\d.]+% Offcut/);
  const results = JSON.parse(readFileSync(join(folder, 'out/results.json'), 'utf8'));
  expect(results.jobs[0].runs).toMatchObject(
    [1, 2].map((seed) => ({ seed, faults: [], measures: { placed: 2 } })),
  );
});

test('fails if a layout is invalid', () => {
  const { status, stderr } = bench('--steps', '500', '--peer-command', peerPlacingAt(5));
  expect(status).toBe(1);
  expect(stderr).toMatch(/peer, seed 1: INVALID.*overlap/);
});

test("shows a peer's recorded figure for the same time, and refuses another time", () => {
  save('peer.json', { 'roll/wedges': { '0.5': 77.25, 60: 99 } });
  expect(bench('--time', '0.5', '--peer-results', 'peer.json').stdout).toContain(' 77.25 ');
  expect(bench('--time', '3', '--peer-results', 'peer.json')).toMatchObject({ status: 2, stdout: '' });
});

test('keeps a trace and its picture, and tunes the engine', () => {
  const flags = ['--steps', '200000', '--out', 'traced', '--trace'];
  const greedyStepsWith = (...more) => {
    expect(bench(...flags, ...more)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/greedy: .* 1 of 1 tries won/),
    });
    const events = JSON.parse(readFileSync(join(folder, 'traced/roll/wedges.seed-1.trace.json'), 'utf8'));
    return events.find(({ name }) => name === 'greedy').steps;
  };
  expect(greedyStepsWith('--tune', 'greedy.samples.most=24')).toBeLessThan(greedyStepsWith());
  expect(readFileSync(join(folder, 'traced/roll/wedges.seed-1.trace.svg'), 'utf8')).toMatch(
    />search<.*>island 0<.*>shorten: /s,
  );
  expect(bench('--tune', 'shorten.luck=1')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no number/),
  });
  expect(bench('--tune', 'shorten.lastCut=')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/must be a number/),
  });
});
