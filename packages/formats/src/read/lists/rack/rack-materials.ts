// What the rows of a rack say about their materials.
import { InputError } from '@offcut/model';
import { type Material, MaterialIndex, type MaterialName, materialLabel } from '@offcut/planning';
import { parseName } from '../cells.ts';
import { type Column, columnName } from '../columns.ts';
import { type Lay, layReader } from '../grains.ts';
import type { Measures } from '../measures.ts';
import { Numbers } from '../numbers.ts';
import { type CellReader, cellsOf, headerOf } from '../row-cells.ts';
import type { Table } from '../table.ts';
import { basisIn, DENSITIES, parseAmount, parseCents, SPEEDS, TIMES } from './amounts.ts';

const FACTS = {
  density: 'density',
  grain: 'grain',
  scrapCents: 'scrapValue',
  spacing: 'spacing',
  margin: 'margin',
  cutSpeed: 'cutSpeed',
  pierceSeconds: 'pierceTime',
} as const satisfies Partial<Record<keyof Material, Column>>;

type Fact = keyof typeof FACTS;

/** It grows as the rows are read. */
export type ListedMaterial = { -readonly [Key in keyof Material]: Material[Key] };

/** No metal reaches this in g/cm³, and no sheet is so light in kg/m³. */
const DENSEST = 23;

export class RackMaterials {
  private readonly table: Table;
  private readonly measures: Measures;
  private readonly index = new MaterialIndex<ListedMaterial>();
  /** For each material, the row that first gave each of its facts. */
  private readonly sources = new Map<ListedMaterial, Map<Fact, number>>();
  private readonly numbers = new Map<Column, Numbers>();
  readonly layOf: (read: CellReader, isSized: boolean) => Lay;

  constructor(table: Table, measures: Measures) {
    this.table = table;
    this.measures = measures;
    this.layOf = layReader(table);
  }

  numbersOf(column: Column): Numbers {
    const numbers =
      this.numbers.get(column) ?? new Numbers(cellsOf(this.table, column), this.table.epoch !== undefined);
    this.numbers.set(column, numbers);
    return numbers;
  }

  private factsOf(read: CellReader): Pick<Material, Fact> {
    const amount = (
      column: Column,
      units: typeof SPEEDS,
      bare = (_: number): number => 1,
    ): number | undefined =>
      read(column, (cell) => {
        const [value, unit] = parseAmount(cell, headerOf(this.table, column), units, this.numbersOf(column));
        return Number((value * (unit ?? bare(value))).toPrecision(12));
      });
    const { grain } = this.layOf(read, true);
    return {
      density: amount('density', DENSITIES, (value) => (value < DENSEST ? 1000 : 1)) || undefined,
      grain: grain && grain !== 'none',
      scrapCents: read('scrapValue', (cell) => {
        const { per = 'weight', factor = 1 } =
          basisIn(cell) ?? basisIn(headerOf(this.table, 'scrapValue')) ?? {};
        if (per !== 'weight') throw new InputError('must be for a kilogram.');
        return factor * parseCents(cell, this.numbersOf('scrapValue'), 100 / factor);
      }),
      spacing: this.measures.distance(read, 'spacing'),
      margin: this.measures.distance(read, 'margin'),
      cutSpeed: amount('cutSpeed', SPEEDS) || undefined,
      pierceSeconds: amount('pierceTime', TIMES),
    };
  }

  /** The row's material, with what the row adds to it. */
  note(name: MaterialName, read: CellReader, row: number): ListedMaterial {
    const material = this.index.find(name) ?? this.index.add({ ...name });
    const sources = this.sources.get(material) ?? new Map<Fact, number>();
    this.sources.set(material, sources);
    for (const [fact, value] of Object.entries(this.factsOf(read)) as [Fact, unknown][]) {
      if (value === undefined || value === material[fact]) continue;
      if (sources.has(fact)) {
        const cause = `${materialLabel(material)} has another ${columnName(FACTS[fact])} in row ${sources.get(fact)}`;
        throw new InputError(`${cause}. Make them agree, or fill in only one.`);
      }
      sources.set(fact, row);
      Object.assign(material, { [fact]: value });
    }
    const others =
      read('alsoCalled', (cell) =>
        cell.split(/[;|\n]|,(?!\d)|(?<!\d),/, 100).map((each) => parseName(each) ?? ''),
      ) ?? [];
    const names = new Set([
      ...(material.spellings ?? []).map((each) => each.name),
      ...others.filter(Boolean),
    ]);
    if (names.size > 0) material.spellings = [...names].map((each) => ({ name: each }));
    return material;
  }

  /** Stock without a material has none, unless the list says something about it. */
  isKnown(material: Material): boolean {
    return material.name !== '' || Object.keys(material).length > 1;
  }

  all(): Material[] {
    return [...this.sources.keys()].filter((material) => this.isKnown(material));
  }
}
