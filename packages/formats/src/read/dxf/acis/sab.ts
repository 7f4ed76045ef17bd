// The binary spelling of ACIS: each value follows a byte that gives its type.
import { type AcisModel, END_OF_ENTITIES } from './model.ts';

export const SAB_SIGNATURE = /^(ACIS BinaryFile|ASM BinaryFile[48])/;
const SIGNATURE_BYTES = 15;

const TAG = { float: 5, pointer: 12, name: 13, namePart: 14, end: 17, choice: 21, long: 23 } as const;
const WORDS = new Map([
  [10, 'reversed'],
  [11, 'forward'],
  [15, '{'],
  [16, '}'],
]);
/** A number, a position, a direction and a pair of parameters, by how many doubles each is. */
const DOUBLES = new Map([
  [6, 1],
  [19, 3],
  [20, 3],
  [22, 2],
]);

/** Stops at a tag that it does not know, or where the bytes end. What is then missing shows in the topology. */
export function readSab(bytes: Buffer, model: AcisModel): void {
  const long = bytes.toString('latin1', SIGNATURE_BYTES - 1, SIGNATURE_BYTES) === '8' ? 8 : 4;
  const integers = new Map([
    [2, 1],
    [3, 2],
    [4, long],
    [TAG.pointer, long],
    [TAG.choice, long],
    [TAG.long, 8],
  ]);
  /** By the bytes that give their length. */
  const strings = new Map([
    [7, 1],
    [8, 2],
    [9, long],
    [18, long],
    [TAG.name, 1],
    [TAG.namePart, 1],
  ]);
  let at = SIGNATURE_BYTES + 4 * long;
  let name = '';
  const take = (length: number): Buffer => {
    const start = at;
    at += length;
    return at <= bytes.length ? bytes.subarray(start, at) : Buffer.alloc(8);
  };
  while (at < bytes.length) {
    const tag = bytes[at++];
    const [word, doubles, width, prefix] = [
      WORDS.get(tag),
      DOUBLES.get(tag),
      integers.get(tag),
      strings.get(tag),
    ];
    if (word) model.add(word);
    else if (doubles) for (let count = 0; count < doubles; count++) model.add(take(8).readDoubleLE());
    else if (width) {
      const value = take(width).readIntLE(0, Math.min(width, 4));
      if (tag === TAG.pointer) model.link(value);
      else model.add(value);
    } else if (prefix) {
      const text = take(take(prefix).readUIntLE(0, Math.min(prefix, 4))).toString('latin1');
      if (tag === TAG.namePart) name = `${name}${text}-`.slice(-200);
      else if (tag !== TAG.name) model.addText(text);
      else {
        if (END_OF_ENTITIES.test(name + text)) return;
        if (model.isInEntity) model.add(name + text);
        else model.start(name + text);
        name = '';
      }
    } else if (tag === TAG.float) model.add(take(4).readFloatLE());
    else if (tag === TAG.end) model.end();
    else return;
  }
}
