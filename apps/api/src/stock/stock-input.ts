import type { Prisma } from '@offcut/db';
import { boxPolygon } from '@offcut/geometry';
import { MAX_COPIES } from '@offcut/model';
import type { InputShapeFromFields } from '@pothos/core';
import type { Tenant } from '../access/tenant.ts';
import { builder } from '../graphql/builder.ts';
import type { InputBuilder } from '../graphql/mutation.ts';
import { checkName, checkRange, given, invalid } from '../input/checks.ts';
import { LONGEST_MM } from '../projects/project-settings.ts';
import { geometryOf, MOST_CENTS } from './stock-document.ts';

const ZoneInput = builder.inputType('ZoneInput', {
  fields: (t) => ({
    quality: t.float({ required: true }),
    outline: t.field({ type: 'JSON', required: true }),
  }),
});

export const stockInput = (t: InputBuilder) => ({
  material: t.string(),
  thickness: t.float(),
  quantity: t.int({ description: 'On the shelf. Null is unlimited.' }),
  priceCents: t.int({ description: 'For one piece, or one metre of a roll.' }),
  isRemnant: t.boolean(),
  length: t.float({ description: "A sheet's length, or a roll's longest marker." }),
  width: t.float({ description: 'Of a sheet or a roll.' }),
  outline: t.field({ type: 'JSON', description: "A shape's ring." }),
  holes: t.field({
    type: 'JSON',
    description: 'Rings of holes and defects. A sheet that is given any becomes a shape.',
  }),
  zones: t.field({ type: [ZoneInput], description: 'A sheet that is given any becomes a shape.' }),
});

type Input = InputShapeFromFields<ReturnType<typeof stockInput>>;

/** Null clears a value, and one that is left out stays. */
export function checkDetails(input: Input) {
  return {
    material: input.material ? checkName(input.material, 'material') : input.material,
    thickness: checkRange('thickness', input.thickness, 0, LONGEST_MM),
    quantity: checkRange('quantity', input.quantity, 0, MAX_COPIES),
    priceCents: checkRange('priceCents', input.priceCents, 0, MOST_CENTS),
    isRemnant: input.isRemnant ?? undefined,
  };
}

function documentOf(
  kind: Prisma.StockItemCreateManyInput['kind'],
  { length, width, outline, holes, zones }: Input,
): object {
  const isMarked = [holes, zones].some((rings) => Object(rings).length > 0);
  if (kind === 'SHAPE') return { kind: 'shape', ...given({ outline, holes, zones }) };
  if (outline || (isMarked && kind === 'ROLL'))
    throw invalid('kind', 'Only stock of the kind SHAPE has an outline, holes and zones.');
  if (!(Number(width) > 0)) throw invalid('width', 'Give a width above 0.');
  if (kind === 'ROLL') return { kind: 'roll', ...given({ width, maxLength: length }) };
  if (!(Number(length) > 0)) throw invalid('length', 'Give a length above 0.');
  if (!isMarked) return { kind: 'sheet', length, width };
  return {
    kind: 'shape',
    outline: boxPolygon({ minX: 0, minY: 0, maxX: Number(length), maxY: Number(width) }),
    ...given({ holes, zones }),
  };
}

export async function checkGeometry(
  { run }: Tenant,
  kind: Prisma.StockItemCreateManyInput['kind'],
  input: Input,
): Promise<ReturnType<typeof geometryOf>> {
  return geometryOf(
    await run('The stock', 'parseStock', { id: 'stock', ...documentOf(kind, input) }, 'The stock'),
  );
}
