import type { Degrees } from '@offcut/geometry';
import { InputError, MAX_COPIES, type Part } from '@offcut/model';
import { grouped } from '../limits.ts';
import { plainWords, wordSet } from './columns.ts';

// Each parser throws an InputError that completes a sentence which starts with the cell.

const words = (text: string): Set<string> => new Set(text.split(' ').map(plainWords));
const YES = words(
  'yes y true t 1 x on allow allowed ja j wahr oui vrai si sim verdadero vero waar tak да 是',
);
const NO = words('no n false f 0 off none never nein falsch non faux falso nao nee onwaar nie нет 否');
const ANY_ANGLE = words('free any all continuous frei beliebig libre libero livre vrij');
const NO_ROTATION = words('fixed fix locked keine fest fixe fijo');
const PRIORITIES = new Map(Object.entries({ urgent: 2, high: 1, normal: 0, medium: 0, low: -1 }));

/** A number with a decimal point or comma, or NaN. */
function decimal(text: string): number {
  const plain = text.replace(',', '.').replace('−', '-');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
}

export function parseQuantity(cell: string): number {
  const text = cell
    .replace(/^[x×]|(x|×|pcs?|pieces?|ea|off|stk?|stück|uds?)\.?$/gi, '')
    .trim()
    .replace(/(?<=^\d{1,3}|[\s'’]\d{3})[\s'’](?=\d{3}(\D|$))/g, '');
  if (/^[1-9]\d{0,2}[.,]000$/.test(text)) {
    const whole = Number.parseInt(text, 10);
    throw new InputError(`could mean ${whole} or ${whole}000. Write it without a separator.`);
  }
  // A quantity is whole, so three digits after a separator can only be thousands.
  const thousands = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/.exec(text);
  const quantity = thousands ? Number(thousands[1].replace(/\D/g, '')) : decimal(text);
  if (!Number.isSafeInteger(quantity) || quantity < 0)
    throw new InputError('must be a whole number, 0 or more.');
  if (quantity > MAX_COPIES)
    throw new InputError(`is more than the ${grouped(MAX_COPIES)} copies that a job holds. Split the order.`);
  return quantity;
}

function yesOrNo(cell: string): boolean | undefined {
  if (/^[✓✔☑]/.test(cell) || decimal(cell) === 1) return true;
  if (/^[✗✘☐]/.test(cell) || decimal(cell) === 0) return false;
  if (/\d/.test(cell)) return undefined;
  return YES.has(plainWords(cell)) || (NO.has(plainWords(cell)) ? false : undefined);
}

export const isYesOrNo = (cell: string): boolean => !/\d/.test(cell) && yesOrNo(cell) !== undefined;

export function parseYesNo(cell: string): boolean {
  const answer = yesOrNo(cell);
  if (answer === undefined) throw new InputError('must be yes or no.');
  return answer;
}

export function parsePriority(cell: string): number {
  const priority = PRIORITIES.get(cell.toLowerCase()) ?? decimal(cell);
  if (!Number.isFinite(priority)) throw new InputError('must be a number, or high, normal or low.');
  return priority;
}

const withoutDegrees = (cell: string): string =>
  cell.replace(/\s?(°|º|deg(rees?)?|grad)|[[\]()]/gi, '').trim();

/** The angles of a cell such as `0,180`, `0; 22,5`, `free` or `no`. Undefined for `yes`: the usual angles. */
export function parseRotations(cell: string): Part['rotations'] | undefined {
  if (ANY_ANGLE.has(plainWords(cell))) return 'free';
  if (NO_ROTATION.has(plainWords(cell))) return [0];
  const answer = yesOrNo(cell);
  if (answer !== undefined) return answer ? undefined : [0];

  const items = withoutDegrees(cell).split(/,?[\s;/|&]+(?:(?:and|or)\s+)?/i);
  const angles = items.filter((item) => item !== '').flatMap(splitAtCommas);
  if (angles.length === 0 || angles.some((angle) => !(Math.abs(angle) <= 360))) {
    throw new InputError('must be angles such as "0 180", or free, or no.');
  }
  // A spreadsheet with decimal commas turns a typed 0,180 into 0.18, and 90,270 into 90.27.
  if (angles.length === 1 && /^(0|90|180)\.(9|18|27)$/.test(String(angles[0]))) {
    throw new InputError('looks like two angles that became one number. Put a space between them: "0 180".');
  }
  return angles;
}

/** A comma may divide angles (`0,180`) or mark decimals (`22,5`). */
function splitAtCommas(item: string): Degrees[] {
  const pieces = item.split(',');
  if (pieces.length !== 2 || item.includes('.')) return pieces.map(decimal);
  if (/^(\d|0\d+|\d0)$/.test(pieces[1]) && !/^[369]0$/.test(pieces[1])) return [decimal(item)];
  const angles = pieces.map(decimal);
  if (angles.every((angle) => angle % 5 === 0 || Number.isNaN(angle))) return angles;
  throw new InputError('could be one angle or two. Use a point for decimals and a space between angles.');
}

/** Every multiple of the step. A step of 0 allows no rotation. */
export function parseRotationStep(cell: string): Part['rotations'] | undefined {
  const step = decimal(withoutDegrees(cell));
  if (Number.isNaN(step) || step === 0) return parseRotations(cell);
  if (step < 1 || step > 360) throw new InputError('must be from 1 to 360 degrees, or free.');
  return Array.from({ length: Math.ceil(360 / step - 1e-9) }, (_, index) => index * step);
}

export type Grain = 'along' | 'across' | 'none';

const ALONG = wordSet(`l, length, lengthwise, lengthways, long, longitudinal, along,
  along length, along the length, with, with grain, parallel, längs, laengs, länge, longueur, largo, comprimento,
  lunghezza, lengte, wzdłuż, podél, вдоль, 纵, 縦`);
const ACROSS = wordSet(`w, width, widthwise, widthways, short, across, along width,
  along the width, cross, crosswise, cross grain, transverse, 2, 90, q, quer, b, breite, largeur, travers,
  ancho, transversal, largura, larghezza, breedte, dwars, w poprzek, napříč, поперёк, 横`);
const NO_GRAIN = wordSet(
  'no grain, ignore, either, both, may turn, keine, ohne, egal, aucun, sans, sin, sem, geen',
);

/** Which way the grain runs on a part or a sheet. A plain yes is along its length. */
export function parseGrain(cell: string): Grain {
  const word = plainWords(cell);
  if (ALONG.has(word) || /^0 ?°$/.test(cell)) return 'along';
  if (ACROSS.has(word)) return 'across';
  if (NO_GRAIN.has(word) || ANY_ANGLE.has(word)) return 'none';
  const answer = yesOrNo(cell);
  if (answer === undefined) throw new InputError('must be length, width or none.');
  return answer ? 'along' : 'none';
}

/** A name on one line, with its accents composed. */
export const parseName = (cell: string): string | undefined =>
  cell
    .normalize('NFC')
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .trim() || undefined;
