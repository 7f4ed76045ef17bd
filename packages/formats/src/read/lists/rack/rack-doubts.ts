// Rows of a rack that can be read, but may not be meant.
import { addTo, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { type Material, materialLabel, type RackItem, usualDensity } from '@offcut/planning';
import type { Lay } from '../grains.ts';
import type { Measures } from '../measures.ts';
import type { CellReader } from '../row-cells.ts';

/** In millimetres. A sheet in feet that is read in inches is at most 6 by 12. */
const LIMITS = {
  feet: [305, 153],
  shortestSheet: 30,
  longestSheet: 20_000,
  shortestRoll: 500,
  narrowestRoll: 200,
};
/** Where a rack does not say which materials have a grain, a list still may. */
const WOOD =
  /\b(oak|ash|birch|beech|maple|walnut|cherry|pine|teak|ply|chêne|noyer|roble)\b|plywood|veneer|eiche|buche|birke|furnier|sperrholz|multiplex/i;

function hasOddSize(
  { stock, isRemnant, lengthOnHand }: RackItem,
  read: CellReader,
  measures: Measures,
): boolean {
  if (stock.kind === 'roll') {
    const length = stock.maxLength ?? lengthOnHand;
    const isBare = measures.isUnmarked(read, 'length') || measures.isUnmarked(read, 'onHand');
    const isShort = Boolean(length && length <= (isBare ? LIMITS.shortestRoll : LIMITS.shortestSheet));
    return isShort || (stock.width < LIMITS.narrowestRoll && measures.isUnmarked(read, 'width'));
  }
  if (stock.kind !== 'sheet') return false;
  const sides = [stock.length, stock.width].sort((a, b) => b - a);
  const mayBeFeet =
    !isRemnant && measures.hasInches(read) && sides.every((side, at) => side < LIMITS.feet[at]);
  return mayBeFeet || sides[0] < LIMITS.shortestSheet || sides[0] > LIMITS.longestSheet;
}

export class RackDoubts {
  private readonly rows = new Map<'size' | 'length' | 'nap', number[]>();
  private readonly broad: { row: number; material: Material }[] = [];
  private readonly measures: Measures;

  constructor(measures: Measures) {
    this.measures = measures;
  }

  /** `isLength` if the row's quantity was taken for a length. */
  see(row: number, read: CellReader, item: RackItem, material: Material, lay: Lay, isLength: boolean): void {
    const { stock, lengthOnHand } = item;
    if (hasOddSize(item, read, this.measures)) addTo(this.rows, 'size', row);
    if (isLength && lengthOnHand) addTo(this.rows, 'length', row);
    if (lay.hasNap) addTo(this.rows, 'nap', row);
    if (stock.kind === 'sheet' && stock.length < stock.width && lay.grain !== 'across')
      this.broad.push({ row, material });
  }

  /** Once all rows are read, since any of them may give a material its grain or its density. */
  warnings(file: string, materials: readonly Material[]): Warning[] {
    const ofUnits = this.measures.warnings();
    const areAllSmall = ofUnits.some(({ parameters }) => parameters?.kind === 'small');
    const rows = this.broad.flatMap(({ row, material }) =>
      (material.grain ?? WOOD.test(material.name)) ? row : [],
    );
    const unweighed = materials.filter(
      ({ price, density, thickness }) => price?.per === 'weight' && !(density && thickness),
    );
    const named = unweighed.map((material) => ({
      label: materialLabel(material),
      usual: usualDensity(material.name),
    }));
    return [
      ...ofUnits,
      ...[...this.rows].flatMap(([kind, some]) =>
        kind === 'size' && areAllSmall ? [] : warning('rack-doubt', { kind, file, rows: some }),
      ),
      ...(rows.length > 0 ? [warning('rack-doubt', { kind: 'grain', file, rows })] : []),
      ...(named.length > 0 ? [warning('weight-unknown', { file, materials: named })] : []),
    ];
  }
}
