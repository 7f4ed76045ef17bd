// The text spelling of ACIS, which drawings hold up to R2010.
import type { DxfRecord } from '../record.ts';
import { type AcisModel, datumOf, END_OF_ENTITIES } from './model.ts';

/** A drawing mirrors each character but the space in the ASCII table. */
export const unscrambled = (bytes: Uint8Array): Uint8Array =>
  bytes.map((byte) => (byte > 32 ? 159 - byte : byte));

/** Code 1 starts a line, and code 3 goes on with it. */
export function satOf({ codes, values }: DxfRecord): Uint8Array {
  const lines = values.map((value, at) => (codes[at] === 1 ? `\n${value}` : codes[at] === 3 ? value : ''));
  return unscrambled(Buffer.from(lines.join('').replaceAll('^ ', '^'), 'latin1'));
}

/** The header has no pointer, and the first entity's name is followed by one. */
const FIRST_ENTITY = /(?<=\s)[a-z][\w-]{0,80} \$-?\d/;

export function readSat(text: string, model: AcisModel): void {
  const words = /[^\s#]+|#/g;
  words.lastIndex = FIRST_ENTITY.exec(text)?.index ?? text.length;
  for (let found = words.exec(text); found; found = words.exec(text)) {
    const [word] = found;
    if (word === '#') model.end();
    else if (!model.isInEntity) {
      if (END_OF_ENTITIES.test(word)) return;
      // An entity may start with its own position, as in `-12 edge`.
      if (!word.startsWith('-')) model.start(word);
    } else if (word.startsWith('$')) model.link(Number(word.slice(1)));
    else if (/^@\d{1,9}$/.test(word)) {
      const start = words.lastIndex + 1;
      words.lastIndex = start + Number(word.slice(1));
      model.addText(text.slice(start, words.lastIndex));
    } else model.add(datumOf(word));
  }
}
