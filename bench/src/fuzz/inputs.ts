import { damage } from './damage.ts';
import { Dice } from './dice.ts';
import { respell } from './respell.ts';
import { type Reader, SAMPLES, type Sample } from './samples.ts';

export interface Series {
  readonly seed: number;
  readonly readers: readonly Reader[];
}

export interface FuzzInput {
  readonly sample: Sample;
  readonly change: 'damaged' | 'truncated' | 'respelled';
  readonly bytes: Uint8Array;
}

/** Drawings have the most code behind them, and get the most inputs. */
const SHARES: Partial<Record<Reader, number>> = { dxf: 6, svg: 4, pdf: 4, dwg: 2, lightburn: 2, job: 3 };

export function inputAt({ seed, readers }: Series, index: number): FuzzInput {
  const dice = new Dice(`${seed} ${index}`);
  const reader = dice.pick(readers.flatMap((name) => Array<Reader>(SHARES[name] ?? 1).fill(name)));
  const sample = dice.pick(SAMPLES.filter((candidate) => candidate.reader === reader));
  const { bytes } = sample;
  const roll = dice.below(12);
  if (roll === 0) return { sample, change: 'truncated', bytes: bytes.subarray(0, dice.below(bytes.length)) };
  if (roll === 1) return { sample, change: 'respelled', bytes: respell(sample, dice) };
  return { sample, change: 'damaged', bytes: damage(bytes, dice) };
}
