// Changes after which a file may mean anything, or nothing.
import { gunzipSync, gzipSync } from 'node:zlib';
import { DWG_RELEASES, type DwgRelease } from '@offcut/formats/dwg-samples';
import { attempt } from 'es-toolkit/util/attempt';
import { unzipSync } from 'fflate';
import type { Dice } from './dice.ts';
import { zip } from './documents.ts';
import { entitiesDwg } from './dwg.ts';

/** Text has a character for each byte. */
type Change = (text: string, dice: Dice) => string;

const NUMBER = /-?\d+(\.\d+)?/g;
const ODD_NUMBERS =
  `0 0 1 -1 2 3 0.5 90 180 360 1e-3 1e-7 1e-12 1e-200 5e-324 255 32767 1e5 1e7 1e9 1e11 -1e11 1e12
  1e15 1e200 1e999 -0 NaN Infinity 1,5 . 0x10`.split(/\s+/);

/** Replaces one of the matches. */
const replacing =
  (pattern: RegExp, replacement: (found: string, all: string[], dice: Dice) => string): Change =>
  (text, dice) => {
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) return text;
    const { 0: found, index } = dice.pick(matches);
    const all = matches.map(([match]) => match);
    return text.slice(0, index) + replacement(found, all, dice) + text.slice(index + found.length);
  };

/** One match is dropped, doubled, replaced by another, or joined by one. */
const mixing = (pattern: RegExp): Change =>
  replacing(pattern, (found, all, dice) =>
    dice.pick(['', found + found, dice.pick(all), found + dice.pick(all)]),
  );

function otherNumber(found: string, all: string[], dice: Dice): string {
  const nudged = Number(found) + dice.pick([1, -1]) * 10 ** -dice.below(9);
  return dice.pick([
    dice.pick(ODD_NUMBERS),
    dice.pick(ODD_NUMBERS),
    dice.pick(all),
    `${nudged}`,
    `${-Number(found)}`,
  ]);
}

const anyByte: Change = (text, dice) => {
  const at = dice.below(text.length);
  return text.slice(0, at) + String.fromCharCode(dice.pick([0, 255, dice.below(256)])) + text.slice(at + 1);
};
const anyStretch: Change = (text, dice) => {
  const [at, from] = [dice.below(text.length), dice.below(text.length)];
  return text.slice(0, at) + text.slice(from, from + dice.below(30)) + text.slice(at + dice.below(30));
};
const anyNumber = replacing(NUMBER, otherNumber);
const anyWord = replacing(/[a-z]+/gi, (_, all, dice) =>
  dice.pick([dice.pick(all), '', 'constructor', '__proto__']),
);

const dxfValue = replacing(/(?<=^ *\d\d+\r?\n)-?[\d.]+(?=\r?\n *\d+\r?\n)/gm, otherNumber);
const dxfTag = mixing(/.*\r?\n.*\r?\n/g);
const dxfRecord = mixing(/^ *0\r?\n[A-Z]+\r?\n(?: *[1-9]\d*\r?\n.*\r?\n)*/gm);

const ODD_VALUES = [
  null,
  true,
  '',
  'free',
  'ring',
  '__proto__',
  '\ud800\0',
  [],
  {},
  [[]],
  [0, 0],
  0,
  -1,
  0.5,
  1e-13,
  1e6,
  1e12,
];

const jsonValue: Change = (text, dice) => {
  const slots: [holder: object, key: string][] = [];
  let document: unknown;
  try {
    document = JSON.parse(text, function (this: object, key, value) {
      slots.push([this, key]);
      return value;
    });
  } catch {
    return anyStretch(text, dice);
  }
  const [holder, key] = dice.pick(slots);
  const value = dice.pick([dice.pick(ODD_VALUES), Reflect.get(...dice.pick(slots)), undefined]);
  if (Array.isArray(holder) && value === undefined) holder.splice(Number(key), 1);
  else Reflect.set(holder, key, structuredClone(value));
  return JSON.stringify(document);
};

const XML = [anyNumber, anyNumber, anyNumber, anyWord, mixing(/\s[\w:-]+="[^"]*"/g), mixing(/<[^<>]*\/>/g)];

const pdfOperator = mixing(/(?<=\s)(?:[-\d.]+ |\/\w+ ){0,6}[A-Za-z*]{1,3}\s/g);
const pdfEntry = mixing(/\/[A-Z]\w* (?:\d+ 0 R|[-\d.]+|\/\w+|\[[^[\]]*\])/g);

const CHANGES: readonly (readonly [start: RegExp, changes: readonly Change[]])[] = [
  [/^AutoCAD/, [anyByte]],
  [/^\s*(0|999)\r?\n/, [dxfValue, dxfValue, dxfValue, dxfValue, dxfTag, dxfRecord, anyWord]],
  [/^</, XML],
  [/^%PDF/, [anyNumber, anyNumber, anyWord, pdfOperator, pdfOperator, pdfEntry]],
  [/^[[{]/, [anyNumber, anyNumber, jsonValue, jsonValue, anyWord]],
  [/^/, [anyNumber, anyWord, mixing(/[^;,\n]*[;,\n]/g)]],
];

/** Undefined if the writer itself refuses one. */
function withOtherNumbers(release: DwgRelease, dice: Dice): Uint8Array | undefined {
  const change = (value: number): number =>
    dice.below(40) === 0 ? Number(otherNumber(`${value}`, ['20', '50'], dice)) : value;
  return attempt(() => entitiesDwg(release, change))[1] ?? undefined;
}

/** Up to three changes. In an archive they mostly go to a file inside, since its checksums would stop them. */
export function damage(bytes: Uint8Array, dice: Dice): Uint8Array {
  const text = Buffer.from(bytes).toString('latin1');
  const isCrude = dice.below(8) === 0;
  if (!isCrude && text.startsWith('\x1f\x8b')) return gzipSync(damage(gunzipSync(bytes), dice));
  if (!isCrude && text.startsWith('PK')) {
    const files = unzipSync(bytes);
    const name = dice.pick(Object.keys(files));
    return zip({ ...files, [name]: damage(files[name], dice) });
  }
  const release = DWG_RELEASES.find((name) => text.startsWith(name));
  const rewritten = release && dice.below(2) === 0 && withOtherNumbers(release, dice);
  if (rewritten) return rewritten;
  const changes = (!isCrude && CHANGES.find(([start]) => start.test(text))?.[1]) || [anyByte, anyStretch];
  let changed = text;
  for (let left = dice.below(3); left >= 0; left--) changed = dice.pick(changes)(changed, dice);
  return Buffer.from(changed, 'latin1');
}
