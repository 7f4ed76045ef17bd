// The syntax of content streams and character maps: operands, then their operator. The parser does not export its own.
import { bufferOf } from '../../encoding/buffer-of.ts';
import type { Allowance } from '../limits.ts';

/** A string here is a name. PDF's strings are bytes. */
export type Operand = number | string | Uint8Array | Operand[];

const [REGULAR, SPACE, DELIMITER] = [0, 1, 2];
const KINDS = new Uint8Array(256);
for (const byte of Buffer.from('\0\t\n\f\r ')) KINDS[byte] = SPACE;
for (const byte of Buffer.from('()<>[]{}/%')) KINDS[byte] = DELIMITER;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
/** Of one operator, and in one string. */
const MOST_OPERANDS = 500_000;
const LONGEST_WORD = 1000;

/** About how many values there are. A bracket counts as several, since what it opens takes more memory. */
export function countWords(bytes: Uint8Array): number {
  let [count, before] = [0, SPACE];
  for (let at = 0; at < bytes.length; at++) {
    const kind = KINDS[bytes[at]];
    if (kind === DELIMITER) count += bytes[at] === 0x28 || bytes[at] === 0x5b ? 3 : 1;
    else if (kind === REGULAR && before === SPACE) count++;
    before = kind;
  }
  return count;
}

const unescaped = (text: string): string =>
  text.replace(/\\(?:([0-7]{1,3})|\r\n?|\n|(.))/gs, (_, octal?: string, other: string = '') =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8) & 255) : (ESCAPES[other] ?? other),
  );

/** As the parser spells names, so that they can be looked up. */
function nameOf(word: string): string {
  if (!word.includes('#')) return word;
  const bytes = word.replace(/#([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}

export class Words {
  /** Of the operator that `next` gave. A dictionary is a list of keys and values in turn. */
  operands: Operand[] = [];
  private at = 0;
  private readonly bytes: Buffer;

  constructor(
    bytes: Uint8Array,
    private readonly count: Allowance,
  ) {
    this.bytes = bufferOf(bytes);
    count.spend(1 + bytes.length / 50);
  }

  /** The next operator, or undefined at the end. What cannot be read is the operator `?`. */
  next(): string | undefined {
    const { bytes } = this;
    const outer: Operand[][] = [];
    let list: Operand[] = [];
    this.operands = list;
    for (let taken = 0; taken < MOST_OPERANDS; taken++) {
      while (KINDS[bytes[this.at]] === SPACE) this.at++;
      if (this.at >= bytes.length) return this.operands.length > 0 ? '?' : undefined;
      this.count.spend();
      const first = String.fromCharCode(bytes[this.at]);
      if (KINDS[bytes[this.at]] === REGULAR) {
        const word = this.number() ?? this.word();
        if (typeof word === 'string' && word !== 'true' && word !== 'false' && word !== 'null') return word;
        list.push(word);
        continue;
      }
      const isDoubled = bytes[++this.at] === bytes[this.at - 1] && (first === '<' || first === '>');
      if (isDoubled) this.at++;
      if (first === '/') list.push(nameOf(this.word()));
      else if (first === '(') list.push(this.literal());
      else if (first === '<' && !isDoubled) list.push(this.hexadecimal());
      else if (first === '[' || first === '<') {
        const inner: Operand[] = [];
        list.push(inner);
        outer.push(list);
        list = inner;
      } else if (first === ']' || first === '>') list = outer.pop() ?? list;
      else if (first !== '%') return first;
      else while (this.at < bytes.length && bytes[this.at] !== 10 && bytes[this.at] !== 13) this.at++;
    }
    return '?';
  }

  /** Passes the data of an inline picture, which may hold the letters that end it. Text follows the true ones. */
  skipPicture(): void {
    const { bytes } = this;
    const isEnd = (at: number): boolean =>
      (KINDS[bytes[at + 2]] ?? SPACE) === SPACE &&
      /^[\t\n\r -~]*$/.test(bytes.toString('latin1', at, at + 12)) &&
      (KINDS[bytes[at - 1]] === SPACE || /^EI\s+Q\b/.test(bytes.toString('latin1', at, at + 12)));
    let end = bytes.indexOf('EI', this.at);
    for (; end >= 0 && !isEnd(end); end = bytes.indexOf('EI', end + 1)) this.count.spend(5);
    this.at = end < 0 ? bytes.length : end + 2;
  }

  private word(): string {
    const start = this.at;
    while (KINDS[this.bytes[this.at]] === REGULAR) this.at++;
    if (this.at === start + 1) return String.fromCharCode(this.bytes[start]);
    return this.bytes.toString('latin1', start, Math.min(this.at, start + LONGEST_WORD));
  }

  /** Most of a drawing is numbers, so they are read without making strings. */
  private number(): number | undefined {
    const { bytes } = this;
    let { at } = this;
    const sign = bytes[at] === 0x2d ? -1 : 1;
    while (bytes[at] === 0x2d || bytes[at] === 0x2b) at++;
    let [digits, divisor] = [0, 0];
    for (; ; at++) {
      const digit = bytes[at] - 0x30;
      if (digit === -2 && divisor === 0) divisor = 1;
      else if (!(digit >= 0 && digit <= 9)) break;
      else if (divisor < 1e15) {
        digits = 10 * digits + digit;
        divisor *= 10;
      }
    }
    if (at === this.at) return undefined;
    // The format has no exponents, but some programs write them.
    const exponent = (bytes[at] | 0x20) === 0x65 && /^.([-+]?\d+)/.exec(bytes.toString('latin1', at, at + 5));
    this.at = at + (exponent ? exponent[0].length : 0);
    return ((sign * digits) / (divisor || 1)) * (exponent ? 10 ** Number(exponent[1]) : 1) + 0;
  }

  private literal(): Uint8Array {
    const { bytes, at: start } = this;
    for (let depth = 1; depth > 0 && this.at < bytes.length; this.at++) {
      if (bytes[this.at] === 0x5c) this.at++;
      else if (bytes[this.at] === 0x28) depth++;
      else if (bytes[this.at] === 0x29) depth--;
    }
    return Buffer.from(unescaped(this.stretch(start, this.at - 1)), 'latin1');
  }

  private hexadecimal(): Uint8Array {
    const { bytes, at: start } = this;
    this.at = bytes.indexOf('>', start) + 1 || bytes.length;
    return Buffer.from(`${this.stretch(start, this.at - 1).replace(/[^\da-f]/gi, '')}0`, 'hex');
  }

  private stretch(start: number, end: number): string {
    this.count.spend(2 + (end - start) / 4);
    return this.bytes.toString('latin1', start, Math.min(end, start + MOST_OPERANDS));
  }
}
