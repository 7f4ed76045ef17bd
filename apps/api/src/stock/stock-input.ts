import type { StockKind } from '@offcut/db';
import { boxPolygon } from '@offcut/geometry';
import { MAX_COPIES } from '@offcut/model';
import type { Tenant } from '../access/tenant.ts';
import { checkName, checkRange, given, invalid, type Optional } from '../input/checks.ts';
import { LONGEST_MM } from '../projects/project-settings.ts';
import { geometryOf, MOST_CENTS } from './stock-document.ts';

/** Rings are as the caller sent them. */
export type StockInput = Optional<{
  material: string;
  thickness: number;
  quantity: number;
  priceCents: number;
  isRemnant: boolean;
  length: number;
  width: number;
  outline: unknown;
  holes: unknown;
  zones: readonly unknown[];
}>;

/** Null clears a value, and one that is left out stays. */
export function checkDetails(input: StockInput) {
  return {
    material: input.material ? checkName(input.material, 'material') : input.material,
    thickness: checkRange('thickness', input.thickness, 0, LONGEST_MM),
    quantity: checkRange('quantity', input.quantity, 0, MAX_COPIES),
    priceCents: checkRange('priceCents', input.priceCents, 0, MOST_CENTS),
    isRemnant: input.isRemnant ?? undefined,
  };
}

function documentOf(kind: StockKind, { length, width, outline, holes, zones }: StockInput): object {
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
  kind: StockKind,
  input: StockInput,
): Promise<ReturnType<typeof geometryOf>> {
  return geometryOf(
    await run('The stock', 'parseStock', { id: 'stock', ...documentOf(kind, input) }, 'The stock'),
  );
}
