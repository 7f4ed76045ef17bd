import type { Warning } from '@offcut/model';
import { uniqBy } from 'es-toolkit';

/** Proxies refuse an answer whose headers pass 4 KB. */
const MOST_BYTES = 2800;
const USUAL_COUNT = 5;
const MOST_LETTERS = 250;

const encoded = (warnings: readonly Warning[]): string => encodeURIComponent(JSON.stringify(warnings));

/** One of each code comes before a second of any. Where room is short, parameters go before any message does. */
export function warningHeaders(warnings: readonly Warning[]): Record<string, string> {
  if (warnings.length === 0) return {};
  const firsts = uniqBy(warnings, ({ code }) => code);
  const whole = [...new Set([...firsts, ...warnings])]
    .slice(0, Math.max(USUAL_COUNT, firsts.length))
    .map((warning) => ({ ...warning, message: warning.message.slice(0, MOST_LETTERS) }));
  const sent =
    encoded(whole).length <= MOST_BYTES ? whole : whole.map(({ code, message }) => ({ code, message }));
  while (encoded(sent).length > MOST_BYTES) sent.pop();
  return { 'Offcut-Warnings': encoded(sent), 'Offcut-Warning-Count': String(warnings.length) };
}
