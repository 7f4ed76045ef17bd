// The functions that say what a spot colour looks like.
import { chunk } from 'es-toolkit/array/chunk';
import type { Allowance } from '../limits.ts';
import type { Entry } from './entry.ts';
import { type Operand, Words } from './words.ts';

const ARITHMETIC = new Map<string, (a: number, b: number) => number>([
  ['add', (a, b) => a + b],
  ['sub', (a, b) => a - b],
  ['mul', (a, b) => a * b],
  ['div', (a, b) => a / b],
]);

/** A formula in PostScript's words, as far as tints are written with them. It has no conditions and no loops. */
function calculate(code: Uint8Array, inputs: readonly number[], count: Allowance): number[] | undefined {
  const stack: Operand[] = [...inputs];
  const pop = (): number => Number(stack.pop());
  const words = new Words(code, count);
  for (let word = words.next(); word !== undefined; word = words.next()) {
    if (stack.length + words.operands.length > 100) return undefined;
    stack.push(...words.operands);
    if (/^([{}]|cvr)$/.test(word)) continue;
    const top = pop();
    const arithmetic = ARITHMETIC.get(word);
    if (arithmetic) stack.push(arithmetic(pop(), top));
    else if (word === 'dup') stack.push(top, top);
    else if (word === 'exch') stack.push(top, pop());
    else if (word === 'neg') stack.push(-top);
    else if (word === 'index') stack.push(stack[stack.length - 1 - top]);
    else if (word === 'copy') stack.push(...stack.slice(stack.length - top));
    else if (word === 'roll') {
      const rolled = stack.splice(stack.length - pop());
      const at = -top % rolled.length;
      stack.push(...rolled.slice(at), ...rolled.slice(0, at));
    } else if (word !== 'pop') return undefined;
  }
  return stack.map(Number);
}

/** The nearest sample. */
function sample(table: Entry, inputs: readonly number[]): number[] | undefined {
  const width = (table.get('BitsPerSample').number ?? 0) / 8;
  const ranges = chunk(table.get('Decode').or(table.get('Range')).numbers.slice(0, 8), 2);
  const index = table
    .get('Size')
    .numbers.slice(0, inputs.length)
    .reduceRight((outer, size, axis) => outer * size + Math.round(inputs[axis] * (size - 1)), 0);
  if (!Number.isInteger(width)) return undefined;
  const { bytes } = table.data;
  return ranges.map(
    ([low, high], at) => low + ((high - low) * bytes[width * (index * ranges.length + at)]) / 255,
  );
}

/** Undefined for a function that is not understood. */
export function evaluate(given: Entry, inputs: readonly number[], count: Allowance): number[] | undefined {
  const type = given.get('FunctionType').number;
  if (type === 0) return sample(given, inputs);
  if (type === 4) return calculate(given.data.bytes, inputs, count);
  if (type !== 2) return undefined;
  const [from, to] = [given.get('C0').numbers, given.get('C1').numbers];
  const share = inputs[0] ** (given.get('N').number ?? 1);
  return (to.length > 0 ? to.slice(0, 4) : [1]).map((end, at) => (from[at] ?? 0) * (1 - share) + end * share);
}
