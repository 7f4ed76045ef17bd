import type { DrawingKind } from '@offcut/db';
import type { SizeCheck } from '@offcut/formats';
import type { Warning } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Request } from '../parts/plan-parts.ts';
import type { Reading } from './read-files.task.ts';
import type { ReadOptions } from './stored-drawing.ts';

/** What is to become of one file. A project has one of each name. */
export interface FileChange extends Pick<Request, 'listed' | 'isNewlyListed' | 'isRevised' | 'continued'> {
  readonly name: string;
  readonly kind: DrawingKind;
  readonly row?: Rows['drawing'];
  readonly options?: ReadOptions;
  /** Absent if only a list has something new to say of it. */
  readonly read?: { readonly bytes: Uint8Array; readonly reading: Reading };
  /** The sizes that a list gives beside its drawings. */
  readonly sizeChecks?: readonly SizeCheck[];
  /** For the record of its revision. */
  readonly notes?: readonly Warning[];
}

export type Filed = FileChange & { readonly id: string };
