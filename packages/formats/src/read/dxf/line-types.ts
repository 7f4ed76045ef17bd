// Whether a line type has gaps, and where.
import type { DxfRecord } from './record.ts';

/** AutoCAD's own limit is 12. */
const MOST_ELEMENTS = 64;

/** The names that CAD programs give to broken lines, in English, German, French, Spanish and Italian. */
const BROKEN_NAME =
  /DASH|HIDDEN|CENTER|CENTRE|PHANTOM|(?<![A-Z])DOT|DIVIDE|BORDER|CHAIN|STITCH|(?<![A-Z])ISO_?(0[2-9]|1[0-5])W|^JIS_(0[2-9]|1)|^DGN STYLE [1-7]|STRICH|VERDECKT|^MITTE|PUNKT|GETRENNT|TIRET|^CACH[EÉ]|^AXES|POINTILL|FANT[OÔ]ME|TRAZO|OCULT|^CENTRO|PUNTO|TRATT|NASCOST/;

export interface Pattern {
  readonly isBroken: boolean;
  /** Dashes and gaps in turn, in the drawing's units. */
  readonly dashes?: readonly number[];
}

/** The table lists a gap as a negative length, and may start with one or have two in a row. */
function alternating(elements: readonly number[]): number[] {
  const first = Math.max(
    0,
    elements.findIndex((length) => length >= 0),
  );
  const lengths = [0];
  for (const length of [...elements.slice(first), ...elements.slice(0, first)]) {
    if (length < 0 !== (lengths.length % 2 === 0)) lengths.push(0);
    lengths[lengths.length - 1] += Math.abs(length);
  }
  return lengths.length % 2 === 0 ? lengths : [...lengths, 0];
}

/** The table's entry decides. Only where it gives no pattern does the name, which is in upper case. */
export function patternOf(name: string, entry?: DxfRecord): Pattern {
  const elements = entry?.values.filter((_, at) => entry.codes[at] === 49).map(Number) ?? [];
  if (elements.length === 0 || !elements.every(Number.isFinite)) return { isBroken: BROKEN_NAME.test(name) };
  if (elements.every((length) => length >= 0)) return { isBroken: false };
  return { isBroken: true, dashes: elements.length > MOST_ELEMENTS ? undefined : alternating(elements) };
}
