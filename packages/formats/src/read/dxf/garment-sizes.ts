// The sizes of a sewing pattern, be they a DXF's pieces or a PDF's layers.
import { quote } from '@offcut/model';
import { quoteSome } from '@offcut/model/warnings';
import type { Report } from '../report.ts';

/** Refuses a wanted size that the file lacks. If none is wanted, warns when several are `shown`. */
export function checkSizes(
  held: readonly string[],
  shown: string[],
  wanted: readonly string[],
  report: Report,
): void {
  const known = new Set(held.map((size) => size.toLowerCase()));
  const lacking = wanted.find((size) => !known.has(size.toLowerCase()));
  if (held.length > 0 && lacking !== undefined)
    throw report.refusal(`the file has no size ${quote(lacking)}. Choose from ${quoteSome(held, 40)}.`);
  if (wanted.length === 0 && shown.length > 1) report.note('garment-sizes', { sizes: shown });
}
