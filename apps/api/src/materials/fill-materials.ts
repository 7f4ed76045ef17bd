import { isDeepStrictEqual } from 'node:util';
import type { Material as MaterialRow, Transaction } from '@offcut/db';
import { quote } from '@offcut/model';
import { type Material, MaterialIndex, materialLabel } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import { given } from '../input/checks.ts';
import { findMaterial } from './find-material.ts';
import { handOverParts } from './hand-over.ts';
import { materialOfRow } from './material-document.ts';
import { checkMaterial, checkWhole, indexOfOthers } from './material-input.ts';
import type { MaterialNamer } from './name-materials.ts';

/** The values that a list gives, and that the material does not have already. Its spellings are only added to. */
function newsOf(row: MaterialRow, { price, spellings = [], ...listed }: Material) {
  const stored = materialOfRow(row);
  const own = new MaterialIndex([stored]);
  const added = spellings.filter(({ name, thickness = stored.thickness }) => !own.find({ name, thickness }));
  const {
    name: _,
    thickness: __,
    ...values
  } = checkMaterial({
    ...{ ...listed, pricePer: price?.per, priceCents: price?.cents },
    spellings: added.length > 0 ? [...(stored.spellings ?? []), ...added] : undefined,
  });
  const entries = Object.entries(given(values)).filter(
    ([key, value]) => !isDeepStrictEqual(value, Reflect.get(row, key)),
  );
  return Object.fromEntries(entries) as Partial<typeof values>;
}

/** Gives materials what a list says of them. For each that has changed, by its id, it tells which values. */
export async function fillMaterials(
  tx: Transaction,
  idOf: MaterialNamer,
  listed: readonly Material[],
): Promise<Map<string, string[]>> {
  // All are made first, so that a spelling is checked against the list's other materials too.
  for (const material of listed) await idOf(material);
  const index = await indexOfOthers(tx);
  const changed = new Map<string, string[]>();
  for (const material of listed) {
    try {
      const id = await idOf(material);
      const data = newsOf(await findMaterial(tx, id), material);
      if (Object.keys(data).length === 0) continue;
      const row = await tx.material.update({ where: { id }, data });
      if (data.spellings) {
        checkWhole(row, index);
        index.add(materialOfRow(row));
      }
      await handOverParts(tx, id, id);
      changed.set(id, Object.keys(data));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(error.code, `The material ${quote(materialLabel(material))}: ${error.message}`);
    }
  }
  return changed;
}
