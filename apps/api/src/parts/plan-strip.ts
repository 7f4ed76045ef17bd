import type { BlankOptions } from '@offcut/solver';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import type { BlankStrip } from './blank-strip.task.ts';
import { partOfRow } from './part-document.ts';

export const planStrip = ({ run }: Tenant, row: Rows['part'], options: BlankOptions): Promise<BlankStrip> =>
  run(row.name, 'blankStrip', partOfRow(row), options);
