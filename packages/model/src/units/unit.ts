import { InputError } from '../input-error.ts';
import { quote } from '../quote.ts';

export const MM_PER_UNIT = {
  mm: 1,
  cm: 10,
  m: 1000,
  in: 25.4,
  ft: 304.8,
  yd: 914.4,
  pt: 25.4 / 72,
  px: 25.4 / 96,
} as const;

export type Unit = keyof typeof MM_PER_UNIT;

const SPELLINGS: readonly (readonly [Unit, RegExp])[] = [
  ['mm', /^(mm|millimet(er|re)s?)$/],
  ['cm', /^(cm|centimet(er|re)s?)$/],
  ['m', /^(m|met(er|re)s?)$/],
  ['in', /^(in|inch|inches|"|″|”)$/],
  ['ft', /^(ft|foot|feet|'|′|’)$/],
  ['yd', /^(yds?|yards?)$/],
  ['pt', /^(pt|points?)$/],
  ['px', /^(px|pixels?)$/],
];

export const UNIT_LIST = Object.keys(MM_PER_UNIT).join(', ');

export function unitNamed(text: string): Unit | undefined {
  const name = text.trim().toLowerCase();
  return SPELLINGS.find(([, spelling]) => spelling.test(name))?.[0];
}

export function parseUnit(text: string): Unit {
  const unit = unitNamed(text);
  if (unit) return unit;
  throw new InputError(`${quote(text)} is not a unit. Use one of ${UNIT_LIST}.`);
}
