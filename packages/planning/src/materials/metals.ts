// Sheet gauges, which are another thickness in each metal.
import { foldName } from './names.ts';

interface Metal {
  /** Words and grades in a material's name. */
  readonly named: RegExp;
  /** In kg/m³. */
  readonly density: number;
  /** The first gauge of `inches`, which lists ten-thousandths of an inch for each gauge from there on. */
  readonly from: number;
  readonly inches: readonly number[];
}

const list = (numbers: string): number[] => numbers.trim().split(/\s+/).map(Number);

/** Brown & Sharpe: 39 equal ratios from 0.46 in at gauge 0000 to 0.005 in at gauge 36. */
const BROWN_AND_SHARPE = Array.from({ length: 34 }, (_, index) => Math.round(50 * 92 ** ((33 - index) / 39)));

/** The first that a name fits is meant, so plain steel comes last. */
const METALS: readonly Metal[] = [
  {
    named:
      /stainless|inox|edelstahl|\b(ss|rvs|v[24]a)\b|\b(ss|aisi)? ?(30[1-4]|316|321|409|430)l?\b|\b1\.4\d{3}\b/,
    density: 7900,
    from: 7,
    inches:
      list(`1875 1719 1563 1406 1250 1094 938 781 703 625 563 500 438 375 344 313 281 250 219 188 172 156
      141 125`),
  },
  {
    named: /galv|verzinkt|\b(g[69]0|dx51d?)\b/,
    density: 7850,
    from: 8,
    inches: list(`1681 1532 1382 1233 1084 934 785 710 635 575 516 456 396 366 336 306 276 247 217 202 187 172
      157`),
  },
  {
    named:
      /\balu(min\p{L}+)?\b|\balum\b|\bal\b|\balmg|\b(1050|1100|2024|3003|50(05|52|83|86)|5754|60(61|63|82)|7075)/u,
    density: 2700,
    from: 3,
    inches: BROWN_AND_SHARPE,
  },
  { named: /\b(brass|messing|laiton)\b/, density: 8500, from: 3, inches: BROWN_AND_SHARPE },
  {
    named: /steel|stahl|acier|acero|\b(ms|crs|hrs|hrpo|a36|a1008|a1011|dc0\d|corten)\b|\bs(235|275|355)/,
    density: 7850,
    from: 3,
    inches:
      list(`2391 2242 2092 1943 1793 1644 1495 1345 1196 1046 897 747 673 598 538 478 418 359 329 299 269
      239 209 179 164 149 135 120`),
  },
];

/** Copper is sold by two tables of gauges, and a wood or a laminate may be called after a metal. */
const NO_METAL = /copper|kupfer|composite|dibond|laminate|\b(mdf|ply(wood)?|acrylic|fabric|leather)\b/;

function metalOf(material: string): Metal | undefined {
  const name = foldName(material);
  return NO_METAL.test(name) ? undefined : METALS.find(({ named }) => named.test(name));
}

/** Millimetres, or why there are none. */
export function gaugeThickness(gauge: number, material: string): number | 'no metal' | 'no such gauge' {
  const metal = metalOf(material);
  if (!metal) return 'no metal';
  const inches = metal.inches[gauge - metal.from];
  return inches ? Number((inches * 25.4e-4).toFixed(5)) : 'no such gauge';
}

/** In kg/m³, for a form to suggest. No figure is worked out from it unless the user keeps it. */
export const usualDensity = (material: string): number | undefined => metalOf(material)?.density;
