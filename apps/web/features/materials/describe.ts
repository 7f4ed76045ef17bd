import { MM_PER_UNIT } from '@offcut/model';
import { MaterialIndex, type MaterialName, materialLabel } from '@offcut/planning';
import type { PriceBasis } from '../../api/generated/graphql.ts';
import { INCH, type Unit } from '../../format/length.ts';
import { LOCALE } from '../../format/numbers.ts';
import type { Format } from '../../format/use-format.tsx';
import type { Material } from './operations.ts';

export type Named = Pick<Material, 'name' | 'thickness'>;

const nameOf = ({ name, thickness }: Named): MaterialName => ({ name, thickness: thickness ?? undefined });

/** Such as `S235, 3 mm`, in the organization's unit. */
export const materialText = (material: Named | null | undefined, format: Format): string =>
  materialLabel(material ? nameOf(material) : undefined, format.length);

const names = new Intl.Collator(LOCALE, { numeric: true, sensitivity: 'base' });

export const byNameAndThickness = (a: Named, b: Named): number =>
  names.compare(a.name, b.name) || Number(a.thickness) - Number(b.thickness);

/** The id of the material that goes by a name. */
export function idOfName(materials: readonly Material[], name: Named): string | undefined {
  const known = materials.map((each) => ({
    ...nameOf(each),
    id: each.id,
    spellings: each.spellings.map(nameOf),
  }));
  return new MaterialIndex(known).find(nameOf(name))?.id;
}

/** `size` is how many of the stored measure it has. */
export interface Measure {
  readonly name: string;
  readonly size: number;
}

const POUND = 0.45359237;
const FOOT = MM_PER_UNIT.ft / 1000;
const SHEET = { name: 'sheet', size: 1 };

export const MEASURES: Record<Unit, Record<PriceBasis | 'density' | 'speed', Measure>> = {
  MM: {
    SHEET,
    AREA: { name: 'm²', size: 1 },
    LENGTH: { name: 'metre', size: 1 },
    WEIGHT: { name: 'kg', size: 1 },
    density: { name: 'kg/m³', size: 1 },
    speed: { name: 'mm/min', size: 1 },
  },
  INCH: {
    SHEET,
    AREA: { name: 'ft²', size: FOOT ** 2 },
    LENGTH: { name: 'yard', size: 3 * FOOT },
    WEIGHT: { name: 'lb', size: POUND },
    density: { name: 'lb/ft³', size: POUND / FOOT ** 3 },
    speed: { name: 'in/min', size: INCH },
  },
};

/** Such as `$1.20 a kg`, of cents for the stored measure. */
export function rateText(cents: number, per: PriceBasis, format: Format): string {
  const { name, size } = MEASURES[format.unit][per];
  return `${format.money(cents * size)} a ${name}`;
}
