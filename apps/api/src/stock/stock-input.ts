import type { StockKind } from '@offcut/db';
import { boxPolygon } from '@offcut/geometry';
import { MAX_COPIES } from '@offcut/model';
import type { Tenant } from '../access/tenant.ts';
import { checkName, checkRange, given, invalid, type Optional, oneLine } from '../input/checks.ts';
import { LONGEST_MM } from '../projects/project-settings.ts';
import { LONGEST_ON_HAND } from './movements.ts';
import { geometryOf, MOST_CENTS } from './stock-document.ts';

const LONGEST_NOTE = 200;

/** Rings are as the caller sent them. */
export type StockInput = Optional<{
  materialId: string;
  material: string;
  thickness: number;
  quantity: number;
  lengthOnHand: number;
  priceCents: number;
  isRemnant: boolean;
  length: number;
  width: number;
  outline: unknown;
  holes: unknown;
  zones: readonly unknown[];
}>;

/** Null clears a value, and one that is left out stays. */
export function checkDetails(kind: StockKind, input: StockInput) {
  if (kind !== 'ROLL' && typeof input.lengthOnHand === 'number')
    throw invalid('lengthOnHand', 'Only a roll has a length on hand. Give a quantity.');
  return {
    materialId: input.materialId,
    material: input.material ? checkName(input.material, 'material') : input.material,
    thickness: checkRange('thickness', input.thickness, 0, LONGEST_MM),
    quantity: checkRange('quantity', input.quantity, 0, MAX_COPIES),
    lengthOnHand: checkRange('lengthOnHand', input.lengthOnHand, 0, LONGEST_ON_HAND),
    priceCents: checkRange('priceCents', input.priceCents, 0, MOST_CENTS),
    isRemnant: input.isRemnant ?? undefined,
  };
}

export function checkNote(text: string | null | undefined): string | null {
  const note = oneLine(text ?? '');
  if (note.length > LONGEST_NOTE) throw invalid('note', `Keep the note to ${LONGEST_NOTE} characters.`);
  return note || null;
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
