import { getHeapStatistics } from 'node:v8';
import { InputError } from '@offcut/model';
import { decodeText } from '../../encoding/decode-text.ts';
import { DRAWING_LIMITS, grouped, JSON_LIMITS } from '../limits.ts';

const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c];
/** With this bit set, a square bracket is a curly one. */
const [CURLY, OPENING, CLOSING] = [0x20, 0x7b, 0x7d];

/** Bytes of heap. A job takes more than this, since checking it makes a copy. */
const COST = { container: 64, value: 32 };

function measure(text: string): { containers: number; values: number; depth: number } {
  const found = { containers: 0, values: 0, depth: 0 };
  let open = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isInString = !isInString;
    else if (isInString) at += Number(code === BACKSLASH);
    else if (code === COMMA) found.values++;
    else if ((code | CURLY) === CLOSING) open--;
    else if ((code | CURLY) === OPENING) {
      found.containers++;
      found.depth = Math.max(found.depth, ++open);
    }
  }
  return found;
}

/** `JSON.parse` cannot be stopped, and running out of heap ends the process, so the text is measured first. */
function checkSize(text: string, name: string): void {
  const { containers, values, depth } = measure(text);
  if (depth > DRAWING_LIMITS.depth) {
    const cause = `its lists are nested more than ${DRAWING_LIMITS.depth} levels deep`;
    throw new InputError(`${name}: ${cause}. Look for missing closing brackets.`);
  }
  if (containers > JSON_LIMITS.containers) {
    const cause = `it has more than ${grouped(JSON_LIMITS.containers)} lists and objects`;
    throw new InputError(`${name}: ${cause}. Split the order, or simplify its outlines.`);
  }
  if (text.length + COST.container * containers + COST.value * values > getHeapStatistics().heap_size_limit) {
    const fix = 'Split the order, or raise --max-old-space-size in NODE_OPTIONS.';
    throw new InputError(`${name}: it needs more memory than the limit of Node's heap. ${fix}`);
  }
}

export function parseJson(bytes: Uint8Array, name: string): unknown {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError(`${name} is empty.`);
  checkSize(text, name);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const [, cause = message, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
    const line = position ? `, line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}` : '';
    const fix = 'Look for a missing or extra comma, bracket or quote; JSON has no comments.';
    throw new InputError(
      `${name}${line}: not valid JSON (${cause.replace(/\s+/g, ' ').replace(' is not valid JSON', '')}). ${fix}`,
    );
  }
}
