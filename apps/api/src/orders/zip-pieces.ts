import type { Warning } from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';
import { type Entry, lengthOf, zipped } from '../http/zipped.ts';
import type { Piece } from './papers.task.ts';

export interface Zipping {
  readonly bytes: AsyncIterable<Uint8Array>;
  readonly warnings: readonly Warning[];
}

/** Most orders are whole by then, so that a refusal or a warning of any piece is still in time for the headers. */
const MOST_HELD_BYTES = 8e6;

/** A large ZIP is sent as its pieces come. What the later ones warn of is then a file in it. */
export async function zipPieces(pieces: AsyncGenerator<Piece>, mostHeld = MOST_HELD_BYTES): Promise<Zipping> {
  const held: Entry[] = [];
  const told = new Map<string, Warning>();
  while (sumBy(held, lengthOf) <= mostHeld) {
    const { done, value } = await pieces.next();
    if (done) break;
    held.push(...value.entries);
    for (const each of value.warnings) told.set(each.message, each);
  }
  async function* all(): AsyncGenerator<Entry> {
    yield* held.splice(0);
    const late = new Set<string>();
    for await (const { entries, warnings } of pieces) {
      yield* entries;
      for (const { message } of warnings) if (!told.has(message)) late.add(`${message}\n`);
    }
    if (late.size > 0) yield ['warnings.txt', Buffer.from([...late].join(''))];
  }
  return { bytes: zipped(all()), warnings: [...told.values()] };
}
