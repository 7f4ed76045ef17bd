import { insertEach, type Json, type Transaction, updateEach } from '@offcut/db';
import type { Rows } from '../access/rows.ts';

export type Origin = Json<'Part.origin'>;
export type Values = Origin['given'];

export interface PartWrite extends Partial<Values> {
  readonly id: string;
  readonly shape?: Json<'Part.shape'>;
  readonly origin?: Origin;
  readonly reshaped?: boolean;
  readonly removed?: boolean;
}

export type NewPart = Omit<PartWrite, 'id'> &
  Required<Pick<PartWrite, 'name' | 'shape'>> & { readonly drawingId?: string };

const COLUMNS = {
  ...({ name: 'text', quantity: 'int', rotations: 'json', tilt: 'float8', mirror: 'boolean' } as const),
  ...({ priority: 'int', filler: 'boolean', minQuality: 'float8', shape: 'json', origin: 'json' } as const),
  ...({
    materialId: 'text',
    customer: 'text',
    orderNumber: 'text',
    due: 'text',
    ignoresGrain: 'boolean',
  } as const),
  ...({ reshaped: 'boolean', removed: 'boolean', stamp: 'int', updatedAt: 'timestamptz' } as const),
};

// Every part is written here, so that each gets its project's stamp, by which pages find what has changed.

export function writeParts(
  tx: Transaction,
  { stamp, updatedAt }: Rows['project'],
  parts: readonly PartWrite[],
): Promise<void> {
  return updateEach(
    tx,
    'Part',
    COLUMNS,
    parts.map((part) => ({ ...part, stamp, updatedAt })),
  );
}

/** Returns the ids in the parts' order. */
export function addParts(
  tx: Transaction,
  { id: projectId, organizationId, stamp, updatedAt }: Rows['project'],
  parts: readonly NewPart[],
): Promise<string[]> {
  return insertEach(
    tx,
    'Part',
    { ...COLUMNS, organizationId: 'text', projectId: 'text', drawingId: 'text', createdAt: 'timestamptz' },
    parts.map((part) => ({ ...part, organizationId, projectId, stamp, createdAt: updatedAt, updatedAt })),
  );
}
