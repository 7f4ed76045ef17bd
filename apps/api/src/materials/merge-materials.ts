import { type Material, MaterialIndex, type MaterialName, materialLabel } from '@offcut/planning';
import { pick } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { given, invalid } from '../input/checks.ts';
import { findMaterial } from './find-material.ts';
import { handOverParts, handOverStock } from './hand-over.ts';
import { materialOfRow } from './material-document.ts';
import { indexOfOthers, MOST_SPELLINGS, namesOf } from './material-input.ts';

const VALUES = [
  'density',
  'pricePer',
  'priceCents',
  'scrapCents',
  'spacing',
  'margin',
  'cutSpeed',
  'pierceSeconds',
] as const;

/** A name without a thickness takes on that of `kept`, with which it may be a third material's. */
function spellingsOfBoth(kept: Material, merged: Material, others: MaterialIndex): MaterialName[] {
  const own = new MaterialIndex([kept]);
  const added = namesOf(merged).flatMap(({ name, thickness = kept.thickness }) =>
    own.find({ name, thickness }) || others.find({ name, thickness })
      ? []
      : { name, ...(thickness !== kept.thickness && { thickness }) },
  );
  return [...(kept.spellings ?? []), ...added].slice(-MOST_SPELLINGS);
}

/** Makes two materials one. That has the parts, stock and names of both, and the other's values where it had none. */
export function mergeMaterials(
  tenant: Tenant,
  { id }: Rows['material'],
  intoId: string,
): Promise<Rows['material']> {
  return tenant.change(async (tx) => {
    const [from, into] = [await findMaterial(tx, id), await findMaterial(tx, intoId, 'intoMaterialId')];
    if (from.id === into.id) throw invalid('intoMaterialId', 'Choose another material to merge it into.');
    const [merged, kept] = [materialOfRow(from), materialOfRow(into)];
    const row = await tx.material.update({
      where: { id: into.id },
      data: {
        ...pick(from, VALUES),
        ...given(pick(into, VALUES)),
        grain: into.grain || from.grain,
        mergedIds: [...into.mergedIds, ...from.mergedIds, from.id],
        spellings: spellingsOfBoth(kept, merged, await indexOfOthers(tx, from.id, into.id)),
      },
    });
    await handOverParts(tx, into.id, into.id);
    await handOverParts(tx, id, into.id);
    await handOverStock(tx, id, row);
    await tx.material.delete({ where: { id } });
    await tenant.audit(
      'material.merge',
      into.id,
      { from: materialLabel(merged), to: materialLabel(kept) },
      tx,
    );
    return row;
  });
}
