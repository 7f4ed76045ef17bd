/** A material as a list or a rack names it. */
export interface MaterialName {
  /** Empty where only the thickness is known. */
  readonly name: string;
  /** Millimetres. */
  readonly thickness?: number;
  /** A line's colour or finish, which may or may not tell its stock. `MaterialIndex.resolve` decides. */
  readonly finish?: string;
}

export const PRICE_BASES = ['sheet', 'area', 'length', 'weight'] as const;

/** A price is for a whole sheet, a square metre, a metre or a kilogram. */
export type PriceBasis = (typeof PRICE_BASES)[number];

/** One kind of material in one thickness. Money is in cents, of which a rate may have fractions. */
export interface Material extends MaterialName {
  /** The caller's own. It is only handed back. */
  readonly id?: string;
  /** What else it is called. One without a thickness has the material's. */
  readonly spellings?: readonly MaterialName[];
  /** In kg/m³. */
  readonly density?: number;
  /** Parts on it turn only by half turns. */
  readonly grain?: boolean;
  /** For stock that has no price of its own. */
  readonly price?: { readonly per: PriceBasis; readonly cents: number };
  /** What a kilogram of scrap fetches. */
  readonly scrapCents?: number;
  readonly spacing?: number;
  readonly margin?: number;
  /** In mm/min. */
  readonly cutSpeed?: number;
  readonly pierceSeconds?: number;
}

/** Of so many mm², in kilograms. Undefined unless the thickness and the density are known. */
export function weightOf(material: Material | undefined, area: number): number | undefined {
  const { thickness, density } = material ?? {};
  return thickness && density ? (area * thickness * density) / 1e9 : undefined;
}
