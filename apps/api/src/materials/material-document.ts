import { type Material as MaterialRow, readJson } from '@offcut/db';
import type { Material } from '@offcut/planning';
import { given } from '../input/checks.ts';

/** A row as planning takes it. */
export function materialOfRow(row: MaterialRow): Material & { readonly id: string } {
  const { id, name, grain, pricePer: per, priceCents: cents } = row;
  const { thickness, density, scrapCents, spacing, margin, cutSpeed, pierceSeconds } = row;
  return {
    ...{ id, name, grain, spellings: readJson('Material.spellings', row) },
    ...given({ thickness, density, scrapCents, spacing, margin, cutSpeed, pierceSeconds }),
    ...(per !== null && cents !== null && { price: { per, cents } }),
  };
}
