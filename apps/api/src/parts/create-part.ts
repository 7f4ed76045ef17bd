import { readJson, type Transaction } from '@offcut/db';
import { omitBy, pick } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkName, type Optional } from '../input/checks.ts';
import { changeProject } from '../projects/change-project.ts';
import { checkMaterials, DISTINCTIONS } from './line-values.ts';
import { shapeOf } from './part-document.ts';
import {
  checkPartCount,
  checkRules,
  checkShape,
  noSuchParts,
  type Rules,
  type ShapeInput,
} from './part-input.ts';
import { namesInUse } from './part-names.ts';
import { addParts, type NewPart } from './write-parts.ts';

async function addPart(tx: Transaction, project: Rows['project'], part: NewPart): Promise<Rows['part']> {
  await checkMaterials(tx, [part]);
  const taken = await namesInUse(tx, project.id);
  const name = taken.claim(part);
  checkPartCount(taken.size);
  const [id] = await addParts(tx, project, [{ ...part, name }]);
  return tx.part.findFirstOrThrow({ where: { id } });
}

export async function createPart(
  tenant: Tenant,
  projectId: string,
  input: Rules & ShapeInput & { readonly name: string },
): Promise<Rows['part']> {
  const part = { ...checkRules(input), shape: await checkShape(tenant, input), name: checkName(input.name) };
  return changeProject(tenant, projectId, (tx, project) => addPart(tx, project, part));
}

const REPEATED = [
  'name',
  'quantity',
  'tilt',
  'mirror',
  'priority',
  'filler',
  'minQuality',
  'ignoresGrain',
] as const;

/** Another line of the same part, with the first one's values but for those that are given. */
export function repeatPart(
  tenant: Tenant,
  { id, projectId }: Rows['part'],
  input: Rules & Optional<{ name: string }>,
): Promise<Rows['part']> {
  const wanted = omitBy(
    { ...checkRules(input), name: checkName(input.name) },
    (value) => value === undefined,
  );
  return changeProject(tenant, projectId, async (tx, project) => {
    const row = await tx.part.findFirst({
      where: { id, removed: false },
      include: { drawing: { select: { id: true, kind: true } } },
    });
    if (!row) throw noSuchParts('partId');
    const { drawing, reshaped } = row;
    // A size that a list gives is that row's own, and no drawing for others to follow.
    const link = drawing &&
      drawing.kind !== 'PARTS_LIST' && {
        ...{ drawingId: drawing.id, reshaped },
        origin: { ...readJson('Part.origin', row), listing: undefined, isRepeat: true },
      };
    return addPart(tx, project, {
      ...pick(row, [...REPEATED, ...DISTINCTIONS]),
      ...{ rotations: readJson('Part.rotations', row), shape: shapeOf(row), ...link, ...wanted },
    });
  });
}
