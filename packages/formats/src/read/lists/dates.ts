// Due dates. Whether 03/04/2027 is in March is settled by the whole column.
import { InputError } from '@offcut/model';
import { once } from 'es-toolkit/function/once';
import { range } from 'es-toolkit/math/range';
import { plainWords, wordSet } from './columns.ts';

export type DateOrder = 'day' | 'month';
/** The year from which a workbook counts days. */
export type Epoch = 1900 | 1904;

const LANGUAGES = 'en de de-AT fr es pt it nl sv da pl cs ru'.split(' ');
const DAY = 86_400_000;
const TIME = /(?:T|,? )\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|utc|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[日.]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(?:\p{L}+\.?,? )?(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/u;

/** Each month's names, long and short, alone and in a date. */
const monthNames = once(() => {
  const months = new Map<string, number>([
    ['sept', 9],
    ['sep', 9],
    ['mrz', 3],
    ['maerz', 3],
  ]);
  for (const language of LANGUAGES)
    for (const month of ['long', 'short'] as const)
      for (const day of [undefined, 'numeric'] as const) {
        const format = new Intl.DateTimeFormat(language, { month, day, timeZone: 'UTC' });
        for (let index = 0; index < 12; index++) {
          const parts = format.formatToParts(Date.UTC(2001, index, 15));
          const name = plainWords(parts.find(({ type }) => type === 'month')?.value ?? '');
          if (!months.has(name)) months.set(name, index + 1);
        }
      }
  return months;
});

function isoDate(year: number, month: number, day: number): string {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  if (!isReal || Math.abs(date.getUTCFullYear() - 2050) > 100)
    throw new InputError('is not in the calendar.');
  return date.toISOString().slice(0, 10);
}

/** Such as `31 March 2027`, `Wed, Mar 31st, 2027` or `31-Mar-27`. A weekday comes first, and may be spelled as a month. */
function withMonthName(text: string): string | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length !== 2) return undefined;
  const month = (text.match(/\p{L}{3,}/gu) ?? [])
    .flatMap((word) => monthNames().get(plainWords(word)) ?? [])
    .at(-1);
  const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  return month && year.length % 2 === 0 ? isoDate(Number(year), month, Number(day)) : undefined;
}

const withoutTime = (cell: string): string => cell.slice(0, 100).replace(TIME, '');

/** What a date with its year last shows of the order. With points, the day is first in every country. */
export function orderShown(cell: string): DateOrder | 'either' | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(withoutTime(cell)) ?? [];
  const [a, b] = [Number(first), Number(second)];
  if (!mark || a === b || (a > 12 && b > 12)) return undefined;
  if (a > 12 || b > 12) return a > 12 ? 'day' : 'month';
  return mark === '.' ? undefined : 'either';
}

/** A spreadsheet's count of days, if it falls between the 1950s and the 2110s. */
export function serialDate(text: string, epoch: Epoch): string | undefined {
  if (!/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return undefined;
  const start = epoch === 1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(start + Number.parseInt(text, 10) * DAY).toISOString().slice(0, 10);
}

/** As `2027-03-31`. */
export function parseDate(cell: string, order: DateOrder, epoch: Epoch = 1900): string {
  const text = withoutTime(cell);
  const counted = serialDate(text, epoch);
  if (counted) return counted;
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
  if (year !== undefined) return isoDate(year, month, day);
  const [, first, mark, second, last] = YEAR_LAST.exec(text) ?? [];
  if (mark) {
    const shown = orderShown(text);
    const isDayFirst = order === 'day' || (mark === '.' && shown !== 'month');
    if (shown === (isDayFirst ? 'month' : 'day'))
      throw new InputError(
        `has its ${shown} first, unlike the rest of its column. Write it like 2027-03-31.`,
      );
    const [inMonth, ofYear] = isDayFirst ? [first, second] : [second, first];
    return isoDate(Number(last), Number(ofYear), Number(inMonth));
  }
  const named = withMonthName(text);
  if (named) return named;
  throw new InputError('is not a date with a day, a month and a year. Write it like 2027-03-31.');
}

const WEEK = /^(?:kw|cw|wk?|week|woche|semaine|semana|settimana)\.? ?(\d\d?)(?:[ /.,-]+(\d{4}|\d\d))?$/i;
/** In days: how far from a list's other dates one without a year may lie. */
const NEARBY = 120;

/** The Friday of a calendar week, of which the first holds the 4th of January. */
function fridayOf(week: number, year: number): string {
  const fourth = new Date(isoDate(year, 1, 4));
  const friday = fourth.getTime() + (7 * (week - 1) + 5 - (fourth.getUTCDay() || 7)) * DAY;
  if (new Date(friday - DAY).getUTCFullYear() !== fourth.getUTCFullYear())
    throw new InputError('is not in the calendar.');
  return new Date(friday).toISOString().slice(0, 10);
}

/** Undefined for what is not read as a date. */
export function orNoDate(read: () => string | undefined): string | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A week, or a date such as `15.1.` or `4 March`, if only one year puts it near the list's `first` and `last` dates. */
export function completedDate(cell: string, first?: string, last = first): string | undefined {
  const [, week, itsYear] = WEEK.exec(cell) ?? [];
  if (itsYear) return fridayOf(Number(week), Number(itsYear));
  if (!first || !last || cell.length > 30) return undefined;
  const [, day, month] = /^(\d\d?)\. ?(\d\d?)\.$/.exec(cell) ?? [];
  const inYear = (year: number): string | undefined => {
    if (week) return fridayOf(Number(week), year);
    return day ? isoDate(year, Number(month), Number(day)) : withMonthName(`${cell} ${year}`);
  };
  const [from, to] = [Date.parse(first) - NEARBY * DAY, Date.parse(last) + NEARBY * DAY];
  const near = range(new Date(from).getUTCFullYear() - 1, new Date(to).getUTCFullYear() + 1)
    .flatMap((year) => orNoDate(() => inYear(year)) ?? [])
    .filter((date) => Date.parse(date) >= from && Date.parse(date) <= to);
  return near.length === 1 ? near[0] : undefined;
}

const NOT_YET = wordSet('?, tbd, tba, tbc, open, none, offen');
const AT_ONCE = wordSet('asap, urgent, rush, now, sofort, dringend, urgente, срочно');

export const isNotYet = (cell: string): boolean => NOT_YET.has(plainWords(cell)) && !cell.startsWith('#');
export const isAtOnce = (cell: string): boolean => AT_ONCE.has(plainWords(cell));

/** Words such as `Friday` or `week 12`, which are no attempt at a date. */
export const isRemarkOnTime = (cell: string): boolean =>
  /^\p{L}/u.test(cell) && !/\d.*\d.*\d/.test(cell.slice(0, 100)) && !isNotYet(cell) && !isAtOnce(cell);
