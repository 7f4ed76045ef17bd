/** A capital letter's share of the font size, in the sans-serif fonts that labels are set in. */
export const CAPITAL_HEIGHT = 0.72;

const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ijlI.,:;'|! ]/, 0.34],
  [/[-ftr()/[\]]/, 0.42],
  [/[mwMW@%]/, 1],
  [/[a-z0-9_]/, 0.64],
  [/[ -~]/, 0.8],
  [/[æœмжфшщыюÆŒМЖФШЩЫЮ]/, 1.1],
  [/\p{Ll}/u, 0.7],
  [/\p{Lu}/u, 0.86],
];

/** How long a line of text is, in capital heights. The viewer picks the font, so this errs on the long side. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 1.05;
  return width / CAPITAL_HEIGHT;
}

/** Text on one line, without control characters, direction overrides or code points that XML forbids. */
export function printable(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(/[\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu, '\ufffd');
}
