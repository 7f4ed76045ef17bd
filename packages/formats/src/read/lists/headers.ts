// From the text of a header to its column.
import type { Unit } from '@offcut/model';
import {
  type Column,
  type ColumnMapping,
  type ColumnMeaning,
  LIST_COLUMNS,
  type ListKind,
  parseColumnMeaning,
  plainWords,
} from './columns.ts';
import { type HeaderWords, PARTS_HEADERS, RACK_HEADERS } from './header-words.ts';
import { isMoneyHeader, namesBasis } from './rack/amounts.ts';

interface Meaning {
  readonly column: Column;
  readonly rank: number;
}

const meaningsOf = (words: HeaderWords): Map<string, Meaning> =>
  new Map(
    (Object.entries(words) as [Column, string][]).flatMap(([column, headers]) =>
      headers.split(',').map((header, rank) => [plainWords(header), { column, rank }] as const),
    ),
  );

const MEANINGS = { parts: meaningsOf(PARTS_HEADERS), rack: meaningsOf(RACK_HEADERS) };

const UNITS: readonly (readonly [Unit, string])[] = [
  ['mm', 'mm|millimet(?:er|re)s?|мм'],
  ['cm', 'cm|centimet(?:er|re)s?|см'],
  ['m', 'm|met(?:er|re)s?|м'],
  ['in', 'in|ins|inch|inches|zoll|pouces|pulgadas|["″”]'],
  ['ft', 'ft|feet'],
  ['yd', 'yds?|yards'],
];
const UNIT_AT_END = UNITS.map(
  ([unit, words]) =>
    [unit, new RegExp(`(?:[\\s_,/([.-]+(?:[ie]n )?|(?=mm|["″”]))(?:${words})\\.?[)\\]]?$`, 'i')] as const,
);

/** The unit of a header such as `Length (in)`, `Länge in mm` or `width_cm`. */
export const unitOfHeader = (header = ''): Unit | undefined =>
  UNIT_AT_END.find(([, ending]) => ending.test(header.slice(-100)))?.[0];

/** As `unitOfHeader`, but the unit may be the header's first word, as in `Metres in stock`. */
export function unitOfRun(header: string): Unit | undefined {
  const unit = /yard|\byds?\b/i.test(header) ? 'yd' : /m[eé]te?r|lfm|метр/i.test(header) ? 'm' : undefined;
  return unitOfHeader(header) ?? unit;
}

/** What may follow the words of a header whose column holds numbers. */
const MEASURES = [
  ...UNIT_AT_END.map(([, ending]) => ending),
  /\s*(\/|[\s_](per|pro|je|par|por)[\s_]).*|[\s_](eur|usd|gbp|chf|s|sec|ipm)$/i,
  /[\s_,]+\S+\/\S+$/,
];
const MEASURED =
  /length|width|height|size|thickness|diameter|price$|density|scrap|spacing|margin|speed|time|onHand/i;

/** Two headers with one key are the same. */
export const headerKey = (header: string): string => plainWords(header.replace(/[⌀∅]/, 'ø')) || header.trim();

/** The kind of list that is sought, and what the user says its headers mean. */
export class Vocabulary {
  readonly kind: ListKind;
  private readonly mapping: ReadonlyMap<string, ColumnMeaning>;

  constructor(kind: ListKind, mapping: ColumnMapping = {}) {
    this.kind = kind;
    this.mapping = new Map(
      Object.entries(mapping).map(([header, meaning]) => [headerKey(header), parseColumnMeaning(meaning)]),
    );
  }

  /** The same mapping, for the other kind of list. */
  as(kind: ListKind): Vocabulary {
    return new Vocabulary(kind, Object.fromEntries(this.mapping));
  }

  mapped(header = ''): ColumnMeaning | undefined {
    return this.mapping.size > 0 ? this.mapping.get(headerKey(header)) : undefined;
  }

  /** A remark in brackets, as in "Qty (pcs)", is no part of a header, and nor is a unit. */
  private meaningOf(header: string): Meaning | undefined {
    if (header === '' || header.length >= 100) return undefined;
    const mapped = this.mapped(header);
    if (mapped === 'ignore') return undefined;
    if (mapped && LIST_COLUMNS[this.kind].some(({ column }) => column === mapped))
      return { column: mapped, rank: -1 };
    if (this.kind === 'rack' && isMoneyHeader(header)) return { column: 'price', rank: MEANINGS.rack.size };
    const known = MEANINGS[this.kind];
    const bare = header.replace(/[([].*/s, '');
    const [whole, plain] = [known.get(headerKey(header)), known.get(headerKey(bare))];
    if (whole?.column.startsWith('raw') || plain) return whole?.column.startsWith('raw') ? whole : plain;
    return MEASURES.map((ending) => known.get(headerKey(bare.trim().replace(ending, '')))).find(
      (meaning) => meaning && MEASURED.test(meaning.column),
    );
  }

  /** Where each known column is. */
  columnsOf(headers: readonly string[]): Map<Column, number> {
    const hasOuter = headers.some((header) => /^o\.?d\b/i.test(header));
    const known = headers.flatMap((header, index) => {
      const isInner = hasOuter && /^i\.?d\b/i.test(header) && !this.mapped(header);
      const meaning = isInner ? ({ column: 'innerDiameter', rank: 0 } as const) : this.meaningOf(header);
      return meaning ? [{ ...meaning, index }] : [];
    });
    const columns = new Map<Column, number>();
    for (const { column, index } of known.sort((a, b) => a.rank - b.rank)) {
      if (!columns.has(column)) columns.set(column, index);
    }
    // One rack may price its hides by the piece and its cloth by the metre.
    const prices = known.flatMap(({ column, index }) => (column === 'price' ? index : []));
    const [rate, price] = [true, false].map((isRate) =>
      prices.find((at) => namesBasis(headers[at]) === isRate),
    );
    if (rate !== undefined && price !== undefined && !columns.has('rate'))
      columns.set('price', price).set('rate', rate);
    return columns;
  }
}
