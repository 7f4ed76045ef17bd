import type { Material as MaterialRow, PriceBasis, Transaction } from '@offcut/db';
import { quote } from '@offcut/model';
import { type Material, MaterialIndex, type MaterialName, materialLabel } from '@offcut/planning';
import { checkName, checkRange, given, invalid, type Optional, oneLine } from '../input/checks.ts';
import { LONGEST_MM } from '../projects/project-settings.ts';
import { MOST_CENTS } from '../stock/stock-document.ts';
import { materialOfRow } from './material-document.ts';

export const MOST_SPELLINGS = 100;

export type MaterialInput = Optional<{
  name: string;
  thickness: number;
  spellings: readonly { readonly name: string; readonly thickness?: number | null }[];
  density: number;
  grain: boolean;
  pricePer: PriceBasis;
  priceCents: number;
  scrapCents: number;
  spacing: number;
  margin: number;
  cutSpeed: number;
  pierceSeconds: number;
}>;

const checkThickness = (field: string, thickness?: number | null) =>
  checkRange(field, thickness, 0.001, LONGEST_MM);

/** It may be empty where there is a thickness. */
const checkOptionalName = (text: string, field: string): string => oneLine(text) && checkName(text, field);

/** Null clears a value, and one that is left out stays. */
export function checkMaterial({ name, spellings, ...input }: MaterialInput) {
  if (spellings && spellings.length > MOST_SPELLINGS)
    throw invalid('spellings', `A material can have ${MOST_SPELLINGS} other spellings. Remove some.`);
  return {
    name: name === undefined ? name : checkOptionalName(name ?? '', 'name'),
    thickness: checkThickness('thickness', input.thickness),
    spellings:
      spellings === undefined
        ? spellings
        : (spellings ?? []).map((spelling) => ({
            name: checkOptionalName(spelling.name, 'spellings'),
            ...given({ thickness: checkThickness('spellings', spelling.thickness) }),
          })),
    density: checkRange('density', input.density, 1, 30_000),
    grain: input.grain ?? undefined,
    pricePer: input.pricePer,
    priceCents: checkRange('priceCents', input.priceCents, 0, MOST_CENTS),
    scrapCents: checkRange('scrapCents', input.scrapCents, 0, MOST_CENTS),
    spacing: checkRange('spacing', input.spacing, 0, LONGEST_MM),
    margin: checkRange('margin', input.margin, 0, LONGEST_MM),
    cutSpeed: checkRange('cutSpeed', input.cutSpeed, 1, 1e6),
    pierceSeconds: checkRange('pierceSeconds', input.pierceSeconds, 0, 3600),
  };
}

/** Each of a material's names, with the thickness that it stands for. */
export const namesOf = (material: Material): MaterialName[] =>
  [material, ...(material.spellings ?? [])].map(({ name, thickness = material.thickness }) => ({
    name,
    thickness,
  }));

export async function indexOfOthers(tx: Transaction, ...ids: string[]): Promise<MaterialIndex> {
  return new MaterialIndex(
    (await tx.material.findMany({ where: { id: { notIn: ids } } })).map(materialOfRow),
  );
}

/** Of a row as it has just been written: its values go together, and none of its names is another material's. */
export function checkWhole(row: MaterialRow, others: MaterialIndex): void {
  if (!row.name && row.thickness === null) throw invalid('name', 'Give a name, a thickness or both.');
  if ((row.pricePer === null) !== (row.priceCents === null))
    throw invalid('priceCents', 'Give both the price and what it is for, or neither.');
  for (const [place, name] of namesOf(materialOfRow(row)).entries()) {
    const other = others.find(name);
    if (other && other.id !== row.id)
      throw invalid(
        place === 0 ? 'name' : 'spellings',
        `${quote(materialLabel(name))} already names the material ${quote(materialLabel(other))}. Use that one, or merge the two.`,
      );
  }
}
