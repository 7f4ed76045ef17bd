// What a layer's name is made of: words, and perhaps a depth.

/** Longer names are prose or an attack, and say nothing. */
export const LONGEST_NAME = 255;

export const layerKey = (layer: string): string => layer.trim().normalize().toLowerCase();

/** In lower case, with a space between each two. `BendLines_2` is `bend lines`, and `Sketch` has no `etch`. */
export const wordsOf = (layer: string): string =>
  layer
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/\P{L}+/u)
    .join(' ')
    .trim();

/** Names often cannot hold a point, so 6.5 is also `6p5` or `6,5`. */
const NUMBER = String.raw`(\d{1,4}(?:[.,p]\d{1,4})?|\.\d{1,4})`;
const UNIT = String.raw`\s?(mm|in(?:ch)?\b|")?`;
const APART = '[-_:= (]{0,3}';

const DEPTHS = [
  `(?:^|[^a-z])md${APART}${NUMBER}${UNIT}`,
  String.raw`(?:depth|tiefe|prof(?:ondeur|undidad)?|\(dp\))${APART}${NUMBER}${UNIT}`,
  `${NUMBER}${UNIT}${APART}(?:deep|tief|dp)(?![a-z])`,
  String.raw`(?:^|[^a-z])(?:dp?|z)[-_=]?(\d{1,4}(?:[.,p_]\d{1,4}(?!\d|mm))?|\.\d{1,4})${UNIT}`,
  `(?:drill|pocket)[dz]${NUMBER}${UNIT}`,
  `(?:bohr|tasche|nut|falz).{0,20}[^a-z]t${NUMBER}${UNIT}`,
  `deep${APART}${NUMBER}${UNIT}`,
].map((pattern) => new RegExp(pattern, 'i'));

/** A whole number without a unit, as in `Pocket 2`, only counts the layers. */
const BARE_DEPTH = new RegExp(String.raw`(?<![\d.,])(?=\d*[.,p]\d|\d+\s?(?:mm|in\b|"))${NUMBER}${UNIT}`, 'i');

/** In a drawing in inches, a larger number is still millimetres. */
const DEEPEST_IN_INCHES = 2;

/** In millimetres. With `isBareDepth`, a length is a depth without saying so, as in `Pocket 6mm`. */
export function depthIn(layer: string, isInInches: boolean, isBareDepth: boolean): number | undefined {
  for (const pattern of isBareDepth ? [...DEPTHS, BARE_DEPTH] : DEPTHS) {
    const [, digits, unit] = pattern.exec(layer.slice(0, LONGEST_NAME)) ?? [];
    const value = Number(digits?.replace(/[,p_]/i, '.'));
    if (!(value > 0)) continue;
    const isInches = unit ? unit.toLowerCase() !== 'mm' : isInInches && value <= DEEPEST_IN_INCHES;
    return Number((isInches ? value * 25.4 : value).toFixed(4));
  }
  return undefined;
}
