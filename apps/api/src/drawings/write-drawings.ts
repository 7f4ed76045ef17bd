import { type DrawingKind, type Json, type Transaction, updateEach } from '@offcut/db';
import type { Rows } from '../access/rows.ts';

export interface DrawingWrite {
  readonly id: string;
  readonly kind?: DrawingKind;
  readonly size?: number;
  readonly error?: string | null;
  readonly options?: Json<'Drawing.options'>;
  readonly listed?: Json<'Drawing.listed'>;
  readonly warnings?: Json<'Drawing.warnings'>;
  readonly findings?: Json<'Drawing.findings'>;
  readonly revision?: Json<'Drawing.revision'>;
  readonly dismissed?: Json<'Drawing.dismissed'>;
  readonly readerVersion?: number;
  readonly offer?: Json<'Drawing.offer'>;
  readonly removedAt?: Date | null;
}

const COLUMNS = {
  ...({
    kind: '"DrawingKind"',
    size: 'int',
    error: 'text',
    options: 'json',
    listed: 'json',
    warnings: 'json',
  } as const),
  ...({
    findings: 'json',
    revision: 'json',
    dismissed: 'json',
    readerVersion: 'int',
    offer: 'json',
    removedAt: 'timestamptz',
    stamp: 'int',
    updatedAt: 'timestamptz',
  } as const),
};

/** Every drawing is written here, so that each gets its project's stamp, by which pages find what has changed. */
export function writeDrawings(
  tx: Transaction,
  { stamp, updatedAt }: Rows['project'],
  drawings: readonly DrawingWrite[],
): Promise<void> {
  return updateEach(
    tx,
    'Drawing',
    COLUMNS,
    drawings.map((drawing) => ({ ...drawing, stamp, updatedAt })),
  );
}
